import { snapshotOf, type SavedScene } from "../../problem/document";
import { goToScene } from "../../state/navigation";
import { goalLine } from "../../state/recentWork";
import { ROOM_NAMES, roomOf } from "../../state/rooms";
import { withSliders } from "../../state/scenes";
import { IconButton } from "../common/Icon";
import { Prose } from "../common/Tex";
import { useLab } from "../lab";
import { QuestionEditor } from "../questions/QuestionEditor";
import { SceneContents } from "./SceneContents";

interface SceneCardProps {
  scene: SavedScene;
  index: number;
  isLast: boolean;
  isNew: boolean;
  onChange(changes: Partial<SavedScene>, name?: string): void;
  onMove(to: number): void;
}

export function SceneCard({ scene, index, isLast, isNew, onChange, onMove }: SceneCardProps) {
  const lab = useLab();
  const { caption, snapshot } = scene;
  const { problem, view } = snapshot;
  function open() {
    lab.screen.closeDialog();
    goToScene(lab, index);
  }
  const replace = () =>
    onChange({ snapshot: withSliders(snapshotOf(lab.editor.getState().document), view.sliders) });
  return (
    <li className="card stack" aria-label={`Scene ${index + 1}`}>
      <div className="row">
        <strong className="clipped">
          {index + 1}. {ROOM_NAMES[roomOf(snapshot)]}, step {view.step}:{" "}
          {problem.title || goalLine(problem.source?.text) || "Untitled"}
        </strong>
        <span className="spacer" />
        <IconButton
          name="up"
          label="Move up"
          disabled={index === 0}
          onClick={() => onMove(index - 1)}
        />
        <IconButton
          name="down"
          label="Move down"
          disabled={isLast}
          onClick={() => onMove(index + 1)}
        />
        <IconButton name="close" label="Remove" onClick={() => lab.talks.removeScene(index)} />
      </div>
      <textarea
        className="entry text"
        rows={2}
        aria-label="Caption"
        // What is typed next is its caption. Left on the button, each space would add a scene.
        autoFocus={isNew}
        placeholder="A caption, with $\lambda < 2$ for maths"
        value={caption}
        onChange={({ target }) => onChange({ caption: target.value }, `caption ${index}`)}
      />
      {/[$\\*_[]|^\s*(-|\d+\.) /m.test(caption) && (
        <div className="preview">
          <Prose>{caption}</Prose>
        </div>
      )}
      <SceneContents snapshot={snapshot} onChange={(changed) => onChange({ snapshot: changed })} />
      <QuestionEditor
        scene={scene}
        onChange={(question, field) => onChange({ question }, field && `${field} ${index}`)}
      />
      <div className="row wraps">
        <button className="link" onClick={open}>
          Open it
        </button>
        <button className="link" onClick={replace}>
          Replace it with what is on screen
        </button>
      </div>
    </li>
  );
}

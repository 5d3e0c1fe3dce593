import { useEffect, useState } from "react";
import type { LabDocument, SavedScene } from "../../problem/document";
import { goToDocument } from "../../state/navigation";
import { goalLine } from "../../state/recentWork";
import { ROOM_NAMES, roomOf } from "../../state/rooms";
import { withSliders } from "../../state/scenes";
import { IconButton } from "../common/Icon";
import { Prose } from "../common/Tex";
import { useEditor, useLab } from "../lab";
import { SceneContents } from "./SceneContents";

const snapshotOf = ({ problem, notes, view, pins, rivals, byHand }: LabDocument) => ({
  problem,
  notes,
  view,
  pins,
  rivals,
  byHand,
});

export default function SceneList() {
  const lab = useLab();
  const document = useEditor((lab) => lab.document);
  const [refusal, setRefusal] = useState("");
  const [added, setAdded] = useState(-1);
  const { scenes } = document;
  useEffect(() => lab.notices.dismiss("scenes"), [lab]);

  const change = (next: readonly SavedScene[], name = "") =>
    setRefusal(lab.editor.edit((old) => ({ ...old, scenes: next }), name)?.reason ?? "");
  const swap = (i: number, j: number) => change(scenes.with(i, scenes[j]).with(j, scenes[i]));
  const closing = (action: () => void) => () => {
    lab.screen.closeDialog();
    action();
  };
  return (
    <div className="stack">
      <p className="hint">
        Set the page up as you want it seen, and add it as a scene. Scenes stay when you open an
        example, and are part of the link.
      </p>
      <ol className="stack scenes">
        {scenes.map(({ caption, snapshot }, i) => (
          <li key={i} className="card stack" aria-label={`Scene ${i + 1}`}>
            <div className="row">
              <strong className="clipped">
                {i + 1}. {ROOM_NAMES[roomOf(snapshot)]}, step {snapshot.view.step}:{" "}
                {snapshot.problem.title || goalLine(snapshot.problem.source?.text) || "Untitled"}
              </strong>
              <span className="spacer" />
              <IconButton
                name="up"
                label="Move up"
                disabled={i === 0}
                onClick={() => swap(i, i - 1)}
              />
              <IconButton
                name="down"
                label="Move down"
                disabled={i === scenes.length - 1}
                onClick={() => swap(i, i + 1)}
              />
              <IconButton
                name="close"
                label="Remove"
                onClick={() => change(scenes.toSpliced(i, 1))}
              />
            </div>
            <textarea
              className="entry text"
              rows={2}
              aria-label="Caption"
              // What is typed next is its caption. Left on the button, each space would add a scene.
              autoFocus={i === added}
              placeholder="A caption, with $\lambda < 2$ for maths"
              value={caption}
              onChange={({ target }) =>
                change(scenes.with(i, { snapshot, caption: target.value }), `caption ${i}`)
              }
            />
            {/[$\\]/.test(caption) && (
              <p className="preview">
                <Prose>{caption}</Prose>
              </p>
            )}
            <SceneContents
              snapshot={snapshot}
              onChange={(changed) => change(scenes.with(i, { caption, snapshot: changed }))}
            />
            <div className="row wraps">
              <button
                className="link"
                onClick={closing(() => goToDocument(lab, { ...snapshot, scenes }))}
              >
                Open it
              </button>
              <button
                className="link"
                onClick={() =>
                  change(
                    scenes.with(i, {
                      caption,
                      snapshot: withSliders(snapshotOf(document), snapshot.view.sliders),
                    }),
                  )
                }
              >
                Replace it with what is on screen
              </button>
            </div>
          </li>
        ))}
      </ol>
      {refusal && (
        <p className="error" role="alert">
          The scenes were not changed: {refusal}.
        </p>
      )}
      <div className="row wraps dialog-foot">
        <button
          className="primary"
          onClick={() => {
            setAdded(scenes.length);
            change([...scenes, { caption: "", snapshot: snapshotOf(document) }]);
          }}
        >
          Add what is on screen
        </button>
        <button
          className="outlined"
          disabled={scenes.length === 0}
          onClick={closing(lab.router.startPresenting)}
        >
          Present them
        </button>
        <button
          className="outlined"
          disabled={scenes.length === 0}
          onClick={() => lab.screen.openDialog("share")}
        >
          Share them
        </button>
      </div>
    </div>
  );
}

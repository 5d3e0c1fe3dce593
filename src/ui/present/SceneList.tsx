import { useState } from "react";
import { isWorksheet, snapshotOf } from "../../problem/document";
import { IconButton } from "../common/Icon";
import { useLab, useTalks } from "../lab";
import { worksheetShare } from "../share/sharing";
import { PRACTICE_ONLY } from "../share/WorksheetShare";
import { SceneCard } from "./SceneCard";
import { TalkHead } from "./TalkHead";

export default function SceneList() {
  const lab = useLab();
  const talk = useTalks((talks) => talks.talk);
  const { scenes } = talk;
  const canUndo = useTalks(({ past }) => past.length > 0);
  const [refusal, setRefusal] = useState("");
  const [added, setAdded] = useState(-1);

  const change = (...how: Parameters<typeof lab.talks.editScenes>) =>
    setRefusal(lab.talks.editScenes(...how)?.reason ?? "");
  function add() {
    setAdded(scenes.length);
    const snapshot = snapshotOf(lab.editor.getState().document);
    change((old) => [...old, { caption: "", snapshot }]);
  }
  function present() {
    lab.screen.closeDialog();
    lab.talks.accompany();
    lab.router.startPresenting();
  }
  function share() {
    lab.talks.accompany();
    lab.screen.openDialog("share");
  }
  return (
    <div className="stack">
      <TalkHead />
      {scenes.length === 0 && (
        <p className="hint">
          Set the page up as you want it seen, and add it as a scene. The talk is saved in this
          browser, and stays open while you go from one problem to the next.
        </p>
      )}
      {isWorksheet(talk) && (
        <p className="warning">
          {PRACTICE_ONLY}{" "}
          <a href={worksheetShare(location.pathname, talk).link} target="_blank" rel="noreferrer">
            Try it as a student
          </a>
        </p>
      )}
      <ol className="stack scenes">
        {scenes.map((scene, i) => (
          <SceneCard
            key={i}
            scene={scene}
            index={i}
            isLast={i === scenes.length - 1}
            isNew={i === added}
            onChange={(changes, name) =>
              change((old) => old.map((one, j) => (j === i ? { ...one, ...changes } : one)), name)
            }
            onMove={(to) => change((old) => old.toSpliced(i, 1).toSpliced(to, 0, scene))}
          />
        ))}
      </ol>
      {refusal && (
        <p className="error" role="alert">
          The scenes were not changed: {refusal}.
        </p>
      )}
      <div className="row wraps dialog-foot">
        <button className="primary" onClick={add}>
          Add what is on screen
        </button>
        <button className="outlined" disabled={scenes.length === 0} onClick={present}>
          Present them
        </button>
        <button className="outlined" disabled={scenes.length === 0} onClick={share}>
          Share them
        </button>
        <span className="spacer" />
        <IconButton
          name="undo"
          label="Undo the talk's last change"
          disabled={!canUndo}
          onClick={lab.talks.undo}
        />
      </div>
    </div>
  );
}

import { Fragment } from "react";
import { useStore } from "zustand";
import { BUILT_IN, METHOD_FAMILIES } from "../../methods/builtIn";
import { methodName, shortName } from "../../methods/choose";
import { textOf } from "../../methods/start";
import { isPinned, runWith } from "../../problem/compared";
import { LIMITS } from "../../problem/limits";
import { SPREAD_SIZE } from "../../problem/mapView";
import { METHOD_IDS, type MethodChoice } from "../../problem/problem";
import { addRival, pinRun } from "../../state/comparisons";
import { Menu } from "../common/Menu";
import { useEditor, useLab, useTuning } from "../lab";

function MethodChoices() {
  const lab = useLab();
  const document = useEditor((state) => state.document);
  const isFull = document.compared.filter((run) => !isPinned(run)).length >= LIMITS.rivals;
  const own = useStore(lab.methodChoice, (state) => state.own);
  const choice = (method: MethodChoice) => (
    <button
      key={textOf(method)}
      disabled={isFull || !!runWith(document, method)}
      onClick={() => addRival(lab, method)}
    >
      {methodName(method)}
    </button>
  );
  return (
    <>
      {own && choice(own)}
      {METHOD_FAMILIES.map((family) => (
        <Fragment key={family}>
          <h3>{family}</h3>
          {METHOD_IDS.filter((id) => BUILT_IN[id].family === family).map(choice)}
        </Fragment>
      ))}
    </>
  );
}

export function RunButtons() {
  const lab = useLab();
  const pinned = useEditor(({ document }) => document.compared.filter(isPinned).length);
  const progress = useTuning((state) => state.progress);
  return (
    <>
      <div className="row wraps">
        <button
          className="outlined"
          disabled={pinned >= LIMITS.pins}
          title={`${pinned} of ${LIMITS.pins} pinned`}
          onClick={() => pinRun(lab)}
        >
          Pin this run
        </button>
        <button
          className="outlined"
          title={
            progress
              ? undefined
              : `Search for the parameters of each method here that need the fewest steps, in the median over ${SPREAD_SIZE} starts`
          }
          onClick={progress ? lab.tuning.stop : () => void lab.tuning.tune()}
        >
          {progress ? "Stop" : "Tune"}
        </button>
        <Menu label="Add a method" className="outlined" long>
          <MethodChoices />
        </Menu>
      </div>
      {progress && (
        <label className="row hint tuning">
          Tuning {shortName(progress.method)}
          <progress value={progress.share} />
        </label>
      )}
    </>
  );
}

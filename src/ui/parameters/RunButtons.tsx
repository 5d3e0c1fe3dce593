import { Fragment } from "react";
import { BUILT_IN, METHOD_FAMILIES } from "../../methods/builtIn";
import { shortName } from "../../methods/choose";
import { isPinned, runWith } from "../../problem/compared";
import { LIMITS } from "../../problem/limits";
import { SPREAD_SIZE } from "../../problem/mapView";
import { METHOD_IDS } from "../../problem/problem";
import { addRival, pinRun } from "../../state/comparisons";
import { Menu } from "../common/Menu";
import { useEditor, useLab, useTuning } from "../lab";

function MethodChoices() {
  const lab = useLab();
  const document = useEditor((state) => state.document);
  const isFull = document.compared.filter((run) => !isPinned(run)).length >= LIMITS.rivals;
  return METHOD_FAMILIES.map((family) => (
    <Fragment key={family}>
      <h3>{family}</h3>
      {METHOD_IDS.filter((id) => BUILT_IN[id].family === family).map((id) => (
        <button
          key={id}
          disabled={isFull || !!runWith(document, id)}
          onClick={() => addRival(lab, id)}
        >
          {BUILT_IN[id].name}
        </button>
      ))}
    </Fragment>
  ));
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
        <Menu label="Add a method" className="outlined">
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

import { LIMITS } from "../../problem/limits";
import { RIVAL_METHODS, SPREAD_SIZE } from "../../problem/mapView";
import { METHODS } from "../../solver/methods";
import { addRival, pinRun } from "../../state/comparisons";
import type { Lab } from "../../state/lab";
import { Menu } from "../common/Menu";
import { useEditor, useLab, useTuning } from "../lab";

/** All that are compared, and the one on the map, so that the race is fair. */
function tuneAll(lab: Lab): void {
  const { rivals, view } = lab.editor.getState().document;
  void lab.tuning.tune([
    ...new Set(["fejer" as const, ...rivals.map(({ method }) => method), view.map.method]),
  ]);
}

export function RunButtons() {
  const lab = useLab();
  const pinned = useEditor(({ document }) => document.pins.length);
  const rivals = useEditor(({ document }) => document.rivals);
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
              : `Search for the step sizes of each method here that need the fewest steps, in the median over ${SPREAD_SIZE} starts`
          }
          onClick={progress ? lab.tuning.stop : () => tuneAll(lab)}
        >
          {progress ? "Stop" : "Tune"}
        </button>
        <Menu label="Add a method" className="outlined">
          {RIVAL_METHODS.map((method) => (
            <button
              key={method}
              disabled={rivals.some((rival) => rival.method === method)}
              onClick={() => addRival(lab, method)}
            >
              {METHODS[method].name}
            </button>
          ))}
        </Menu>
      </div>
      {progress && (
        <label className="row hint tuning">
          Tuning {METHODS[progress.method].shortName}
          <progress value={progress.share} />
        </label>
      )}
    </>
  );
}

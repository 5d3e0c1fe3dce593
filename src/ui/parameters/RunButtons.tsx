import { LIMITS } from "../../problem/limits";
import { RIVAL_METHODS, SPREAD_SIZE } from "../../problem/mapView";
import { METHODS } from "../../solver/methods";
import { addRival, pinRun } from "../../state/comparisons";
import { useLab } from "../../state/store";
import { stopTuning, tuneMethods, useTuning } from "../../state/tuning";
import { Menu } from "../common/Menu";

/** All that are compared, and the one on the map, so that the race is fair. */
function tuneAll(): void {
  const { rivals, view } = useLab.getState().document;
  void tuneMethods([
    ...new Set(["fejer" as const, ...rivals.map(({ method }) => method), view.map.method]),
  ]);
}

export function RunButtons() {
  const pinned = useLab(({ document }) => document.pins.length);
  const rivals = useLab(({ document }) => document.rivals);
  const progress = useTuning((state) => state.progress);
  return (
    <>
      <div className="row wraps">
        <button
          className="outlined"
          disabled={pinned >= LIMITS.pins}
          title={`${pinned} of ${LIMITS.pins} pinned`}
          onClick={pinRun}
        >
          Pin this run
        </button>
        <button
          className="outlined"
          title={
            progress
              ? undefined
              : `Search the steps of each method here for the least median over ${SPREAD_SIZE} starts`
          }
          onClick={progress ? stopTuning : tuneAll}
        >
          {progress ? "Stop" : "Tune"}
        </button>
        <Menu label="Add a method" className="outlined">
          {RIVAL_METHODS.map((method) => (
            <button
              key={method}
              disabled={rivals.some((rival) => rival.method === method)}
              onClick={() => addRival(method)}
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

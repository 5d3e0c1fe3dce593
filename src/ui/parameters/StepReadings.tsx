// What stands by the sliders of γ and μ where a step could be, or is, one for each block.
import { STEP_OF_SIDE } from "../../problem/blockSettings";
import { GREEK, type Side } from "../../problem/problem";
import { scheduleText } from "../../problem/schedule";
import { useEditor, useLab } from "../lab";
import { listToBlocks, setBlockSteps } from "./blockEdits";

/** A list is a schedule, which its writer may not have meant. */
export function ListReading({ side }: { side: Side }) {
  const lab = useLab();
  const list = useEditor(({ document }) => document.problem[STEP_OF_SIDE[side]]);
  const blocks = useEditor(({ document }) => document.problem[side].length);
  if (typeof list !== "object" || list.length < 2) return null;
  return (
    <p className="hint" role="note" aria-label={`Reading of ${GREEK[STEP_OF_SIDE[side]]}`}>
      Read as a schedule in n, which repeats.{" "}
      {list.length === blocks ? (
        <button className="link" onClick={() => lab.editor.edit(listToBlocks(side, list))}>
          Use one for each block of {side}
        </button>
      ) : (
        blocks > 1 && `For one step size each, ${side}'s blocks need ${blocks} entries.`
      )}
    </p>
  );
}

/** In place of a slider that would change nothing. */
export function StepsByBlock({ side }: { side: Side }) {
  const lab = useLab();
  const step = STEP_OF_SIDE[side];
  const steps = useEditor(({ document }) => document.problem.blockSteps?.[step]);
  const values = steps?.map((schedule) => scheduleText(schedule, 3)).join(" | ");
  return (
    <div className="parameter by-block">
      <span className="clipped" title={values}>
        {GREEK[step]} by block: {values}
      </span>
      <button className="link" onClick={() => lab.editor.edit(setBlockSteps(side, null))}>
        Use one {GREEK[step]}
      </button>
    </div>
  );
}

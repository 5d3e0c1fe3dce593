import { PHASE_NAMES } from "../../figures/captions";
import type { Moment } from "../../figures/figure";
import { count } from "../../math/numerals";
import { clearPicks, pickNext } from "../../state/byHand";
import { MathText } from "../common/MathText";
import { useEditor, useLab, useMoment } from "../lab";
import { StepCaption } from "../player/StepCaption";
import { phaseNumbers } from "./StepNumbers";

const SUBJECTS = ["a", "b", "H", "projection", "next"];
/** Numbers longer than this many characters wait under “All formulas and numbers”. */
const SHORT = 24;

/** The paper's z is easily taken for the iterate zₙ. */
const SHIFT_NOTES = ["The constant $z$ is the linear part.", "The constant $r$ shifts $Lx$."];

/** Whether the problem has a z, and whether it has an r. */
const shiftsOf = ({ system }: Moment) =>
  (["A", "B"] as const).map((side) => system[side].some(({ shift }) => shift.some(Boolean)));

function formulasOf(moment: Moment): string[] {
  const { step } = moment;
  const { n } = step;
  const picked = (point: string, operator: string) =>
    `$(${point}_{${n}}, ${point}*_{${n}}) ∈$ gra $${operator}$`;
  const [z, r] = shiftsOf(moment);
  return [
    step.byHand ? picked("a", "A") : `$a_n = J_{γA}(x_n − γL*v*_n${z ? " + γz" : ""})$`,
    step.byHand
      ? picked("b", "B")
      : `$b_n = ${r ? "r + " : ""}J_{μB}(Lx_n + μv*_n${r ? " − r" : ""})$`,
    "$H_n$ has the normal $(s*_n, t_n)$",
    "$Δ_n = ‖P_{H_n}z_n − z_n‖$",
    "$z_{n+1} = z_n + λ(P_{H_n}z_n − z_n)$",
  ];
}

/** The five phases by name. Only the current one is opened, with its sentence and its formula. */
export function Phases({ captioned }: { captioned: boolean }) {
  const lab = useLab();
  const moment = useMoment();
  const byHand = useEditor(({ document }) => document.byHand.picks.length > 0);
  if (!moment) return null;
  const { step, view, run } = moment;
  const ended = step.n === run.iterations;
  const [formulas, numbers] = [formulasOf(moment), phaseNumbers(step)];
  return (
    <section aria-label="This step">
      <div className="row heading">
        <h2>Step {count(step.n)}</h2>
        <span className="spacer" />
        <button
          aria-pressed={byHand}
          onClick={byHand ? () => clearPicks(lab) : () => pickNext(lab)}
        >
          Pick by hand
        </button>
      </div>
      <ol className="phases">
        {PHASE_NAMES.map((name, phase) => {
          const current = !ended && view.phase === phase;
          const isEquation = formulas[phase].includes(" = ");
          return (
            <li key={name} aria-current={current ? "step" : undefined}>
              <button data-subject={SUBJECTS[phase]} onClick={() => lab.player.showPhase(phase)}>
                <span className="number">{phase + 1}</span>{" "}
                <span>
                  <MathText>{name.replace(/\b[AB]$/, "$$$&$$")}</MathText>
                </span>
              </button>
              {current && captioned && <StepCaption headed={false} />}
              {current && (
                <p className="formula">
                  <MathText>{formulas[phase]}</MathText>{" "}
                  {numbers[phase].length < SHORT && (
                    <span className="numbers">
                      {isEquation && "=\u00a0"}
                      {numbers[phase]}
                    </span>
                  )}
                </p>
              )}
              {current && !step.byHand && shiftsOf(moment)[phase] && (
                <p className="hint">
                  <MathText>{SHIFT_NOTES[phase]}</MathText>
                </p>
              )}
            </li>
          );
        })}
      </ol>
      {ended && captioned && <StepCaption headed />}
    </section>
  );
}

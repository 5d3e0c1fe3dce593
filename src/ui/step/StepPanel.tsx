import { count, numeral, tuple } from "../../math/numerals";
import { isPicking } from "../../figures/figure";
import { PHASE_NAMES } from "../../figures/captions";
import type { Step } from "../../solver/run";
import { useMoment } from "../../state/moment";
import { showPhase } from "../../state/player";
import { MathText } from "../common/MathText";

/** Enough digits to tell this step's points from the next one's. */
const digitsFor = ({ sigma }: Step) =>
  Math.max(4, Math.min(13, 3 - Math.floor(Math.log10(sigma || 1))));

function rowsOf(step: Step, shifted: boolean) {
  const digits = digitsFor(step);
  const picked = (point: string, operator: string) =>
    `$(${point}_n, ${point}*_n) ∈$ gra $${operator}$, by hand`;
  const [z, r] = shifted ? [" + γz", " − r"] : ["", ""];
  return [
    {
      subject: "a",
      formula: step.byHand ? picked("a", "A") : `$a_n = J_{γA}(x_n − γL*v*_n${z})$`,
      numbers: tuple(step.a, digits),
    },
    {
      subject: "b",
      formula: step.byHand
        ? picked("b", "B")
        : `$b_n = ${shifted ? "r + " : ""}J_{μB}(Lx_n + μv*_n${r})$`,
      numbers: tuple(step.b, digits),
    },
    {
      subject: "H",
      formula: "$H_n$ has the normal $(s*_n, t_n)$",
      numbers: tuple(step.half.normal, 3),
    },
    { subject: "foot", formula: "$Δ_n = ‖P_{H_n}z_n − z_n‖$", numbers: numeral(step.delta) },
    {
      subject: "next",
      formula: "$z_{n+1} = z_n + λ(P_{H_n}z_n − z_n)$",
      numbers: tuple(step.next, digits),
    },
  ];
}

export function StepPanel() {
  const moment = useMoment();
  if (!moment) return null;
  const { step, view, run, system } = moment;
  const ended = step.n === run.iterations;
  const shifted = [...system.A, ...system.B].some(({ shift }) => shift.some(Boolean));
  return (
    <section aria-label="This step" data-spot="formulas">
      <h2>Step {count(step.n)}</h2>
      <ol className="formulas">
        {rowsOf(step, shifted).map(({ subject, formula, numbers }, phase) => (
          <li key={subject}>
            <button
              aria-current={!ended && view.phase === phase ? "step" : undefined}
              data-subject={subject}
              title={PHASE_NAMES[phase]}
              onClick={() => showPhase(phase)}
            >
              <span className="formula">
                <MathText>{formula}</MathText>
              </span>{" "}
              <span className="numbers">
                {ended && phase === 4 && !isPicking(moment)
                  ? "not taken: the run ends here"
                  : numbers}
              </span>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}

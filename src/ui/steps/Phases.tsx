import { turnsOn } from "../../figures/blocks/staleness";
import { isWholeResolvent, refreshFormula } from "../../figures/blocks/words";
import type { Moment } from "../../figures/figure";
import { planOf } from "../../figures/method/plan";
import { POINT_OF } from "../../figures/parts/resolvents";
import { count, numeral, tuple } from "../../math/numerals";
import { distance, pick } from "../../math/vector";
import { phaseNames } from "../../methods/phases";
import { obstacleTo } from "../../methods/text/obstacle";
import { literal } from "../../plot/markup";
import type { Side } from "../../problem/problem";
import { clearPicks, pickNext } from "../../state/byHand";
import { MathText } from "../common/MathText";
import { useEditor, useLab, useMoment } from "../lab";
import { PhaseLines } from "../method/StepLines";
import { StepCaption } from "../player/StepCaption";
import { digitsFor, SHORT_NUMBERS } from "./digits";
import { phaseNumbers } from "./StepNumbers";
import { WhyButton } from "./WhyButton";

const SUBJECTS = ["a", "b", "H", "projection", "next"];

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
  const ofBlocks = (side: Side) => !isWholeResolvent(moment, side) && refreshFormula(moment, side);
  const set = moment.problem.memory ? "C_n" : "H_n";
  return [
    step.byHand
      ? picked("a", "A")
      : ofBlocks("A") || `$a_n = J_{γA}(x_n − γL*v*_n${z ? " + γz" : ""})$`,
    step.byHand
      ? picked("b", "B")
      : ofBlocks("B") || `$b_n = ${r ? "r + " : ""}J_{μB}(Lx_n + μv*_n${r ? " − r" : ""})$`,
    "$H_n$ has the normal $(s*_n, t_n)$",
    moment.problem.memory ? "$dist(z_n, C_n) = ‖P_{C_n}z_n − z_n‖$" : "$Δ_n = ‖P_{H_n}z_n − z_n‖$",
    `$z_{n+1} = z_n + λ(P_{${set}}z_n − z_n)$`,
  ];
}

/** A formula for single blocks has their coordinates alone, and one with memory has the distance to Cₙ. */
function numbersOf(moment: Moment): string[] {
  const { step, problem } = moment;
  const refreshed = (side: Side) => {
    const turns = turnsOn(moment, side).filter(({ refreshedAt }) => refreshedAt === step.n);
    const point = step[POINT_OF[side]];
    const own = turns.flatMap(({ block }) => pick(point, block.coordinates));
    return tuple(step.byHand || own.length === 0 ? point : own, digitsFor(step));
  };
  const [, , normal, delta, next] = phaseNumbers(step);
  const projection = problem.memory ? numeral(distance(step.z, step.projection)) : delta;
  return [refreshed("A"), refreshed("B"), normal, projection, next];
}

function PapersFormula({ moment }: { moment: Moment }) {
  const { step, view } = moment;
  const [formula, numbers] = [formulasOf(moment)[view.phase], numbersOf(moment)[view.phase]];
  return (
    <>
      <p className="formula">
        <MathText>{formula}</MathText>{" "}
        {numbers.length < SHORT_NUMBERS && (
          <span className="numbers">
            {formula.includes(" = ") && "=\u00a0"}
            {numbers}
          </span>
        )}
      </p>
      {!step.byHand && shiftsOf(moment)[view.phase] && (
        <p className="hint">
          <MathText>{SHIFT_NOTES[view.phase]}</MathText>
        </p>
      )}
    </>
  );
}

/** The step's phases by name. Only the current one is opened, with its sentence and its formulas. */
export function Phases({ captioned }: { captioned: boolean }) {
  const lab = useLab();
  const moment = useMoment();
  const byHand = useEditor(({ document }) => document.byHand.picks.length > 0);
  if (!moment) return null;
  const { step, view, run } = moment;
  const plan = planOf(run);
  const applies = !plan || !obstacleTo(plan.method, moment.system);
  const ended = step.n === run.iterations;
  return (
    <section aria-label="This step">
      <div className="row heading">
        <h2>Step {count(step.n)}</h2>
        <span className="spacer" />
        {!plan && (
          <button
            aria-pressed={byHand}
            onClick={byHand ? () => clearPicks(lab) : () => pickNext(lab)}
          >
            Pick by hand
          </button>
        )}
      </div>
      <ol className="phases">
        {phaseNames(run).map((name, phase) => {
          const current = !ended && view.phase === phase;
          return (
            <li key={phase} aria-current={current ? "step" : undefined}>
              <button
                data-subject={plan ? undefined : SUBJECTS[phase]}
                onClick={() => lab.player.showPhase(phase)}
              >
                <span className="number">{phase + 1}</span>{" "}
                <span>
                  <MathText>{literal(name).replace(/ ([AB])$/, " $$$1$$")}</MathText>
                </span>
              </button>
              {current && <WhyButton moment={moment} />}
              {current && captioned && <StepCaption headed={false} />}
              {current &&
                (plan ? <PhaseLines {...{ moment, plan }} /> : <PapersFormula moment={moment} />)}
            </li>
          );
        })}
      </ol>
      {ended && captioned && applies && <StepCaption headed />}
    </section>
  );
}

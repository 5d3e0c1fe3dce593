import { ageOf } from "../../figures/blocks/staleness";
import { isWholeResolvent } from "../../figures/blocks/words";
import { isPicking } from "../../figures/figure";
import { intersectionFormula } from "../../figures/memory/words";
import { planOf } from "../../figures/method/plan";
import { numeral, tuple } from "../../math/numerals";
import { GREEK, type Parameter, type Side } from "../../problem/problem";
import { isScaled } from "../../problem/source";
import { isDeflected, type Step } from "../../solver/run";
import { MathText } from "../common/MathText";
import { useMoment } from "../lab";
import { MethodNumbers } from "../method/StepLines";
import { Operators } from "../summary/Statement";
import { digitsFor } from "./digits";

/** What each of the five phases finds. */
export function phaseNumbers(step: Step): string[] {
  const digits = digitsFor(step);
  return [
    tuple(step.a, digits),
    tuple(step.b, digits),
    tuple(step.half.normal, 3),
    numeral(step.delta),
    tuple(step.next, digits),
  ];
}

/** Every quantity of the method at the current step. */
export function StepNumbers() {
  const moment = useMoment();
  if (!moment) return null;
  const { step, run } = moment;
  const plan = planOf(run);
  // Those of a scaled problem stand at the top of the panel.
  const operators = !isScaled(moment.problem) && <Operators ofSteps />;
  if (plan)
    return (
      <>
        {operators}
        <MethodNumbers {...{ moment, plan }} />
        <SetDefinition />
      </>
    );
  const [a, b, , delta, next] = phaseNumbers(step);
  const digits = digitsFor(step);
  const own = (side: Side, formula: string) =>
    !step.byHand && isWholeResolvent(moment, side) ? ` = ${formula}` : "";
  const origin = (side: Side) => {
    const { words } = ageOf(moment, side);
    return words ? `on the graph of $${side}$, ${words}` : `from the graph of $${side}$`;
  };
  const symbols = run.parameters.map(
    (name) => GREEK[name as Parameter] ?? `${name[0] === "A" ? "γ" : "μ"}_{${name.slice(1)}}`,
  );
  const taken = step.n < run.iterations || isPicking(moment);
  const rows = [
    ["$z_n = (x_n, v*_n)$", tuple(step.z, digits)],
    [`$(${symbols.join(", ")})$ at step $n$`, tuple(Object.values(step.parameters), digits)],
    [`$a_n$, ${origin("A")}`, a],
    [`$a*_n${own("A", "(x_n − a_n)/γ − L*v*_n")}$`, tuple(step.aStar, digits)],
    [`$b_n$, ${origin("B")}`, b],
    [`$b*_n${own("B", "v*_n + (Lx_n − b_n)/μ")}$`, tuple(step.bStar, digits)],
    ["$s*_n = a*_n + L*b*_n$", tuple(step.s)],
    ["$t_n = b_n − La_n$", tuple(step.t)],
    ["$σ_n = ‖(s*_n, t_n)‖$", numeral(step.sigma)],
    ["$Δ_n = max(0, ⟨z_n − (a_n, b*_n), (s*_n, t_n)⟩)/σ_n$", delta],
    isDeflected(step)
      ? [
          `$P_{C_n}z_n$, with $C_n = ${intersectionFormula(moment)}$`,
          tuple(step.projection, digits),
        ]
      : ["$θ_n = λΔ_n/σ_n$", numeral(step.delta && step.theta)],
    [
      isDeflected(step)
        ? "$z_{n+1} = z_n + λ(P_{C_n}z_n − z_n)$"
        : "$z_{n+1} = z_n − θ_n(s*_n, t_n)$",
      taken ? next : "not taken: the run ends here",
    ],
  ];
  return (
    <>
      {operators}
      <dl className="step-numbers">
        {rows.map(([formula, value]) => (
          <div key={formula}>
            <dt>
              <MathText>{formula}</MathText>
            </dt>
            <dd className="numbers">{value}</dd>
          </div>
        ))}
      </dl>
      <SetDefinition />
    </>
  );
}

function SetDefinition() {
  const problem = useMoment()?.problem;
  const shifted = (side: Side) => problem?.[side].some(({ shift }) => shift.some(Boolean));
  const first = `${shifted("A") ? "z − " : "−"}L*v* ∈ Ax`;
  const second = `v* ∈ ${shifted("B") ? "B(Lx − r)" : "BLx"}`;
  return (
    <p className="set-definition">
      <MathText focusable>{`$Z = {(x, v*) :$ $${first},$ $${second}}$`}</MathText>
    </p>
  );
}

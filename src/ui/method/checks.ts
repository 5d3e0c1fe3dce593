// The lines of a method's card of guarantees.
import { settlingText } from "../../figures/method/captions";
import { conditionText, formulaOf, MARKUP, parameterText } from "../../figures/method/notation";
import type { Plan } from "../../figures/method/plan";
import { nearestRows } from "../../kuhnTucker/nearestTable";
import { lastResults } from "../../math/memo";
import { count, distinctNumerals } from "../../math/numerals";
import { restOf, type Rest } from "../../methods/text/driving";
import { isLiteral } from "../../methods/text/meaning";
import { judgeRun, type Judged } from "../../solver/methodGuarantees";
import type { LiveMoment } from "../../state/moments";
import type { Checked } from "../steps/CheckedLines";

const judgedNow = lastResults(1, judgeRun);

function conditionLine({ condition, met, sides, n, varies }: Judged): Checked {
  const { written } = condition;
  const numerals = distinctNumerals(sides);
  const values = (written.type === "needs" ? written.sides : []).flatMap((side, i) => {
    const formula = formulaOf(MARKUP, side);
    if (side.type === "number" || formula === numerals[i]) return [];
    return Number.isNaN(sides[i]) ? `$${formula}$ is not known` : `$${formula} = ${numerals[i]}$`;
  });
  const word = met === null ? "Not known" : met ? "Met" : "Not met";
  const when = !varies ? "" : met ? " at every step. At first" : ` at step ${count(n)}`;
  return {
    verdict: met === null ? "unknown" : met ? "holds" : "broken",
    claim: conditionText(condition),
    detail: `${word}${when}${values.length > 0 ? `: ${values.join(", ")}` : ""}.`,
    n: varies && met === false ? n : undefined,
  };
}

/** What the driving state is measured against. */
function restText({ variable, sign, step }: Rest): string {
  const factor =
    step.type === "parameter" ? parameterText(step.name) : isLiteral(step, 1) ? "" : "c";
  const named = factor === "c" ? ", and $c$ the step of its resolvent" : "";
  const place = `$x ${sign < 0 ? "−" : "+"} ${factor}L*v*$`;
  return `$${parameterText(variable.name)}$ drives this run. Its fixed point is ${place}, with $(x, v*)$ in $Z$${named}.`;
}

function distanceLine({ verdict, measures, run, view }: LiveMoment, plan: Plan): Checked[] {
  const { metric } = plan.method;
  if (run.iterations === 0) return [];
  if (verdict && verdict.status !== "found")
    return [{ verdict: "void", claim: "There is no point of $Z$ to measure the distance to" }];
  const isLarge = !!verdict?.basis.length;
  const rest = restOf(plan.method);
  const subject = rest
    ? `The distance from $${parameterText(rest.variable.name)}$ to ${isLarge ? "a" : "its"} fixed point`
    : `The distance to ${isLarge ? "a point of " : ""}$Z$`;
  const which = isLarge
    ? ` The point is the ${view.witness ? "watched one" : "nearest to the start"}.`
    : "";
  if (!measures?.monotonicity)
    return [{ verdict: "unknown", claim: `${subject} is being checked` }];
  const { isMetric, firstRetreat } = measures.monotonicity;
  const measure = metric
    ? `the metric $${formulaOf(MARKUP, metric.written)}$`
    : "the usual metric of $(x, v*)$";
  if (!isMetric)
    return [
      {
        verdict: "broken",
        claim: "The method's metric is no norm",
        detail: `With these parameters, ${measure} can be negative.`,
      },
    ];
  if (!firstRetreat) {
    const detail = (rest ? restText(rest) : `In ${measure}.`) + which;
    return [{ verdict: "holds", claim: `${subject} never rose`, detail }];
  }
  const isClaimed = metric !== null || plan.projectsIterate;
  const [from, to] = distinctNumerals([firstRetreat.from, firstRetreat.to]);
  const unclaimed = isClaimed ? "" : " The text names no metric in which it must fall.";
  const how = rest ? `. ${restText(rest)}` : `, in ${measure}.${unclaimed}`;
  return [
    {
      verdict: isClaimed ? "broken" : "void",
      claim: `${subject} rose${isClaimed ? "" : ", which breaks no promise"}`,
      detail: `From ${from} to ${to}${how}${which}`,
      n: firstRetreat.n,
    },
  ];
}

function settlingLine(moment: LiveMoment): Checked[] {
  const { run, measures } = moment;
  const rows = measures ? nearestRows(measures.nearest, run.dim) : [];
  const detail = settlingText(moment, rows.find(({ n }) => n === run.iterations)?.point);
  return detail ? [{ verdict: "broken", claim: "The run settles outside $Z$", detail }] : [];
}

export const checksOf = (moment: LiveMoment, plan: Plan): Checked[] => [
  ...judgedNow(moment.system, moment.run).map(conditionLine),
  ...distanceLine(moment, plan),
  ...settlingLine(moment),
];

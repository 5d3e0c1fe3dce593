// The lines of a method's card of guarantees.
import { settlingText } from "../../figures/method/captions";
import { conditionText, formulaOf, MARKUP } from "../../figures/method/notation";
import type { Plan } from "../../figures/method/plan";
import { nearestRows } from "../../kuhnTucker/nearestTable";
import { lastResults } from "../../math/memo";
import { count, distinctNumerals } from "../../math/numerals";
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

function distanceLine({ verdict, measures, run, view }: LiveMoment, plan: Plan): Checked[] {
  const { metric } = plan.method;
  if (run.iterations === 0) return [];
  if (verdict && verdict.status !== "found")
    return [{ verdict: "void", claim: "There is no point of $Z$ to measure the distance to" }];
  const isLarge = !!verdict?.basis.length;
  const subject = `The distance to ${isLarge ? "a point of " : ""}$Z$`;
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
  if (!firstRetreat)
    return [{ verdict: "holds", claim: `${subject} never rose`, detail: `In ${measure}.${which}` }];
  const isClaimed = metric !== null || plan.projectsIterate;
  const [from, to] = distinctNumerals([firstRetreat.from, firstRetreat.to]);
  return [
    {
      verdict: isClaimed ? "broken" : "void",
      claim: `${subject} rose`,
      detail: `From ${from} to ${to}, in ${measure}${isClaimed ? "" : ", for which the text promises nothing"}.${which}`,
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

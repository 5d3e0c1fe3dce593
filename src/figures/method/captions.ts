// One sentence on a phase of any method, from what its lines do.
import { numeral, tuple } from "../../math/numerals";
import { distance, norm, type Vec } from "../../math/vector";
import { isLiteral } from "../../methods/text/meaning";
import { sidesOf, type Vector, type VectorOf } from "../../methods/text/method";
import { literal } from "../../plot/markup";
import { hasSettled } from "../../solver/methodGuarantees";
import { pointAt } from "../../solver/run";
import type { Moment } from "../figure";
import { leftSideOf, MARKUP, symbolText } from "./notation";
import { differenceIn, forwardSideOf, type Plan } from "./plan";
import { stepLinesOf, type StepLine } from "./symbols";
import { valuesAt, type Values } from "./values";

/** A caption has room for so many coordinates, and so many sentences. */
const MOST = { coordinates: 3, sentences: 2 };

/** Relative: a run that rests nearer to Z than this has only run out of digits. */
const ROUNDING = 1e-9;

export const sentenceOf = (cause: string): string =>
  `${literal(cause.replace(/^[a-z]/, (letter) => letter.toUpperCase()))}.`;

/** Where a run has come to rest outside Z, if it has. `nearest` is the point of Z nearest to its end. */
export function settlingText({ run, verdict }: Moment, nearest?: Vec): string {
  if (!verdict || !hasSettled(run)) return "";
  const end = pointAt(run, run.iterations);
  const place = run.p > MOST.coordinates ? "" : ` at $x = ${tuple(end.slice(0, run.p))}$`;
  if (verdict.status === "empty") return `It comes to rest${place}.`;
  if (verdict.status !== "found" || !nearest) return "";
  const gap = distance(end, nearest);
  return gap > verdict.error + ROUNDING * norm(end)
    ? `It comes to rest${place}, at distance ${numeral(gap, 3)} from $Z$.`
    : "";
}

/** The two sums that methods are made of: a reflection 2a − w, and a move p + c(b − a). */
function sumText(
  { first, second }: VectorOf<"combination">,
  found: string,
  nameOf: (vector: Vector) => string | undefined,
  valueOf: Values,
): string | null {
  const from = nameOf(first.of);
  if (!from || !second) return null;
  const other = nameOf(second.of);
  if (other && isLiteral(first.factor, 2) && isLiteral(second.factor, -1))
    return `Reflecting ${other} through ${from} gives ${found}.`;
  const [head, tail] = differenceIn(second.of)?.map(nameOf) ?? [];
  if (!head || !tail || !isLiteral(first.factor, 1)) return null;
  const times = numeral(valueOf(second.factor)[0], 3);
  return `Moving ${from} by ${times === "1" ? "" : `${times} times `}the way from ${tail} to ${head} gives ${found}.`;
}

function lineText({ run, step }: Moment, plan: Plan, valueOf: Values, line: StepLine): string {
  const { n } = step;
  const [value] = line.values;
  const symbol = leftSideOf(MARKUP, line, n);
  const entries = valueOf(value);
  const found = `$${symbol}${entries.length > MOST.coordinates ? "" : ` = ${tuple(entries, 3)}`}$`;
  const nameOf = (vector: Vector) => {
    const [first] = plan.points.find((point) => point.value === vector)?.symbols ?? [];
    return first && `$${symbolText(MARKUP, first, n)}$`;
  };
  switch (value.type) {
    case "resolvent": {
      const operator = `$${Object.keys(value.operator).join(" + ").replace("^-1", "^{−1}").replace("L* B L", "L*BL")}$`;
      const from = nameOf(value.of) ?? "its argument";
      return distance(valueOf(value.of), entries) === 0
        ? `The resolvent of ${operator} leaves ${from} where it is, at ${found}.`
        : `The resolvent of ${operator} takes ${from} to ${found}.`;
    }
    case "solve":
      return sidesOf(value).length > 0
        ? `Solving an inclusion with $A$ gives ${found}.`
        : `Solving a linear system gives ${found}.`;
    case "forward":
      return `$${value.side}$ is evaluated, and gives ${found}.`;
    case "projected": {
      const { type, relaxation } = value.projection;
      const times = numeral(valueOf(relaxation)[0], 3);
      const stays = value.projection === plan.projection && n < run.iterations && step.theta === 0;
      if (type === "project" && stays)
        return "The graph points give a half-space that holds $Z$. The point is in it already, so it stays.";
      return type === "project"
        ? `The graph points give a half-space that holds $Z$. The step goes ${times === "1" ? "all" : `${times} times`} the way to it.`
        : `$Z$ lies in the graph points' half-space${times === "1" ? "" : `, relaxed by ${times}`}, and beyond $z_{${n}}$ as seen from the start. The step goes to the point of both that is nearest the start.`;
    }
    default: {
      const side = value.space && forwardSideOf(value);
      if (side) return `A forward step on $${side}$ leads to ${found}.`;
      const sum = value.type === "combination" && sumText(value, found, nameOf, valueOf);
      return sum || `This gives ${found}.`;
    }
  }
}

export function methodPhaseText(moment: Moment, plan: Plan): string {
  const valueOf = valuesAt(moment);
  const all = stepLinesOf(plan.method);
  const lines = all.filter(({ phase }) => phase === moment.view.phase);
  // A line that only renames a vector, or sets a number, is told last.
  const isNew = (line: StepLine) =>
    plan.points.some(({ symbols }) => symbols[0] === line.symbols[0]);
  const told = lines.some(isNew) ? lines.filter(isNew) : lines;
  return told
    .slice(0, MOST.sentences)
    .map((line) => lineText(moment, plan, valueOf, line))
    .join(" ")
    .replace(/(This gives .*)\. This gives/, "$1 and");
}

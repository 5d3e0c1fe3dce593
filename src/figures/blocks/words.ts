// What a step does to single blocks, in sentences and formulas.
import { listed, numeral, tuple } from "../../math/numerals";
import { STEP_OF_SIDE } from "../../problem/blockSettings";
import { GREEK, type Side } from "../../problem/problem";
import { blockTraceAt } from "../../solver/run";
import { LONGEST_WAIT } from "../../methods/blocks/activation";
import { isStale, stepSizeOf, turnsAt, type PlacedBlock } from "../../solver/turns";
import type { Moment } from "../figure";
import { subscriptOf } from "../formulas";
import type { Named } from "../ownWords";
import { POINT_OF } from "../parts/resolvents";
import { turnsOn } from "./staleness";

export const blockSymbol = ({ system }: Named, { side, index }: PlacedBlock): string =>
  `$${side}${subscriptOf(system, side, index)}$`;

/** "γ₂ = 0.5" where the blocks have their own steps, and else "γ = 1". */
export function stepSizeText({ system, step }: Moment, placed: PlacedBlock): string {
  const { side, index, name } = placed;
  const subscript = name in step.parameters ? subscriptOf(system, side, index) : "";
  return `$${GREEK[STEP_OF_SIDE[side]]}${subscript} = ${numeral(stepSizeOf(step, placed), 3)}$`;
}

/** A sentence names no more blocks than this. */
const MOST_NAMED = 3;

function namesOf(moment: Moment, blocks: readonly PlacedBlock[]): string {
  if (blocks.length > MOST_NAMED) return `${blocks.length} blocks`;
  return listed(blocks.map((placed) => blockSymbol(moment, placed)));
}

/** Whether a side's part of this step is one resolvent at zₙ with one step size, as in (3.16). */
export const isWholeResolvent = (moment: Moment, side: Side): boolean =>
  !moment.problem.blockSteps?.[STEP_OF_SIDE[side]] &&
  turnsOn(moment, side).every(({ readFrom }) => readFrom === moment.step.n);

/** Why `greedy` chose its block. */
function greedyReason({ problem, run, step }: Moment): string {
  const before = step.n > 0 && blockTraceAt(run, step.n - 1);
  if (problem.activation?.order !== "greedy" || !before) return "";
  const waited = step.n - Math.min(...before.refreshedAt);
  return waited >= LONGEST_WAIT * before.refreshedAt.length
    ? " It had waited too long."
    : " Its term of $φ$ was the least.";
}

/** The caption of a side's phase, where that is no whole resolvent. */
export function refreshText(moment: Moment, side: Side): string {
  const { step } = moment;
  const turns = turnsOn(moment, side);
  const refreshed = turns.filter(({ refreshedAt }) => refreshedAt === step.n);
  const point = `$${POINT_OF[side]}_{${step.n}} = ${tuple(step[POINT_OF[side]], 3)}$`;
  if (refreshed.length === 0)
    return `This step takes no resolvent of $${side}$, and keeps its old graph point: ${point}.`;
  const [first] = refreshed;
  const isOne = refreshed.length === 1;
  const isCommon = isOne || !(first.name in step.parameters);
  const subject =
    refreshed.length === turns.length && !isOne
      ? `Each block of $${side}$ takes`
      : `${namesOf(moment, refreshed)} ${isOne ? "takes" : "each take"}`;
  const iterate = `${isStale(first, step.n) ? "the old iterate " : ""}$z_{${first.readFrom}}$`;
  const size = isCommon ? stepSizeText(moment, first) : "a step size of its own";
  const kept = turns.filter((turn) => !refreshed.includes(turn));
  const others =
    kept.length > 0
      ? ` ${namesOf(moment, kept)} ${kept.length > 1 ? "keep their old points" : "keeps its old point"}.`
      : "";
  return `${subject} a resolvent at ${iterate}, with ${size}.${greedyReason(moment)}${others}`;
}

/** The formula of that phase: (4.6) for a block i of A or k of B, at the iterate that it reads. */
export function refreshFormula(moment: Moment, side: Side): string {
  const { step, system } = moment;
  const turns = turnsOn(moment, side);
  const refreshed = turns.filter(({ refreshedAt }) => refreshedAt === step.n);
  const point = POINT_OF[side];
  if (refreshed.length === 0) return `$${point}_n = ${point}_{n−1}$`;
  const [{ readFrom, index, name }] = refreshed;
  const at = readFrom === step.n ? "n" : readFrom;
  const j = refreshed.length === 1 ? index + 1 : side === "A" ? "i" : "k";
  const size = GREEK[STEP_OF_SIDE[side]] + (name in step.parameters ? `_{${j}}` : "");
  const isShifted = system[side].some(({ shift }) => shift.some(Boolean));
  const shifted = (text: string) => (isShifted ? text : "");
  return side === "A"
    ? `$a_{${j},n} = J_{${size}A_{${j}}}(x_{${j},${at}} − ${size}(L*v*_{${at}})_{${j}}${shifted(` + ${size}z_{${j}}`)})$`
    : `$b_{${j},n} = ${shifted(`r_{${j}} + `)}J_{${size}B_{${j}}}((Lx_{${at}})_{${j}} + ${size}v*_{${j},${at}}${shifted(` − r_{${j}}`)})$`;
}

/** Why the iterate is in its own half-space. Fresh resolvents would have cut it off. */
export function whyInside({ system, run, step }: Moment): string {
  const stale = turnsAt(system, run, step.n).filter((turn) => isStale(turn, step.n));
  return stale.length > 0
    ? ` ${stale.length > 1 ? `${stale.length} graph points are` : "One graph point is"} old, and the terms of $φ$ do not add up to more than 0.`
    : "";
}

/** Every block's turn, for someone who cannot see the timeline. */
export const turnWords = (moment: Moment): string =>
  turnsAt(moment.system, moment.run, moment.step.n)
    .map((turn) => {
      const { refreshedAt, readFrom } = turn;
      const name = blockSymbol(moment, turn);
      if (refreshedAt < moment.step.n) return `${name} keeps its point of step ${refreshedAt}`;
      return `${name} is ${readFrom === null ? "picked by hand" : `refreshed at $z_{${readFrom}}$`}`;
    })
    .join("; ");

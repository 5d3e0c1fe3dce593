// One sentence on what is happening, in the page's markup.
import { absenceLabel } from "../kuhnTucker/describe";
import { numeral, tuple } from "../math/numerals";
import { distance, range } from "../math/vector";
import { phaseNames } from "../methods/phases";
import { sourceMapOf } from "../problem/source";
import { answerText, describeEnding, describeStop } from "../solver/describe";
import { isDeflected, pointAt } from "../solver/run";
import { isWholeResolvent, refreshText, whyInside } from "./blocks/words";
import { isPicking, type Moment } from "./figure";
import { withoutBadNews } from "./keptBack";
import { memoryText } from "./memory/words";
import { methodPhaseText, sentenceOf, settlingText } from "./method/captions";
import { planOf } from "./method/plan";
import { axisNames } from "./names";
import { ownOptimum, quantity } from "./ownWords";
import { foundSet } from "./parts/kuhnTucker";

export interface Caption {
  heading: string;
  text: string;
}

/** A caption has room for so many of a person's variables. */
const MOST_NAMED = 6;

/** The last step's point: a typed problem's variables by name, or else x and v*. */
function pointWords(moment: Moment): string {
  const { step, problem } = moment;
  const { x, v } = answerText(step);
  if (!sourceMapOf(problem)) return `$x = ${x}$ and $v* = ${v}$`;
  if (step.a.length > MOST_NAMED) return `$${x}$`;
  const names = axisNames(moment);
  return step.a
    .map((value, i) => `${names[i]} = ${answerText({ ...step, a: [value] }).x}`)
    .join(", ");
}

/** A small residual proves nothing where Z may be empty: two graphs can come close and never meet. */
function doubt({ verdict }: Moment): string {
  if (!verdict || verdict.status === "found") return "";
  const consequence =
    verdict.status === "empty" ? "no Kuhn–Tucker point" : "not known to be a solution";
  return ` But ${absenceLabel(verdict)}${verdict.status === "empty" && !verdict.proved ? "." : `, so this is ${consequence}.`}`;
}

/** Cycles are looked for up to this length. A return must be this much closer than the last move. */
const CYCLE = { longest: 60, closeness: 1e-9 };

function cycle({ run, step }: Moment): string {
  const gap = (back: number) => distance(step.z, pointAt(run, step.n - back));
  const length = range(Math.min(CYCLE.longest, step.n), 1).find(
    (back) => gap(back) < CYCLE.closeness * gap(1),
  );
  return length ? ` The iterate is back where it was ${length} steps ago.` : "";
}

function endingText(moment: Moment): string {
  const { run, step, verdict } = moment;
  // Another method may have a σ of its own.
  const residual = `$${planOf(run) ? "" : "σ = "}${numeral(step.sigma, 2)}$`;
  if (run.cause) return sentenceOf(run.cause);
  const settling = settlingText(moment, moment.nearest?.exact ? moment.nearest.point : undefined);
  if (settling) return `The run settles outside $Z$. ${settling}`;
  if (run.status === "diverged") return "A coordinate has passed $10^{12}$.";
  if (run.status === "limit")
    return `The residual is still ${residual}.${cycle(moment)}${verdict?.status === "empty" ? ` ${absenceLabel(verdict)}.` : ""}`;
  const point = pointWords(moment);
  if (verdict?.status !== "found")
    return `The run ends at ${point}, with residual ${residual}.${doubt(moment)}`;
  const optimum = ownOptimum(moment);
  const value = optimum === null ? "" : ` The optimal value is ${quantity(optimum, 6)}.`;
  return run.status === "terminated"
    ? `The residual is 0, so the run has reached $Z$ exactly, at ${point}.${value}`
    : `The answer is ${point}, with residual ${residual}.${value}`;
}

function ending(moment: Moment): Caption {
  // More steps would not help a run that has nothing to reach.
  const phrase = (moment.verdict?.status === "empty" ? describeStop : describeEnding)(moment.run);
  return { heading: `${phrase[0].toUpperCase()}${phrase.slice(1)}.`, text: endingText(moment) };
}

function picking(moment: Moment): Caption {
  const { step, system } = moment;
  const H = `$H_{${step.n}}$`;
  const how =
    system.dim === 2 && system.normL > 0
      ? "Slide $a$ and $b$ along their graphs."
      : "Drag the blue handle to pick $a$, and the orange one to pick $b$.";
  const text = isDeflected(step)
    ? `${how} ${memoryText(moment)}`
    : step.delta > 0
      ? `${how} ${H} always contains $Z$, and this one is $Δ = ${numeral(step.delta, 3)}$ away from $z_{${step.n}}$.`
      : `${H} contains $z_{${step.n}}$ too, so $Δ = 0$: the iterate is its own projection, and nothing moves.`;
  return { heading: "By hand.", text };
}

function relaxation(moment: Moment): string {
  const { step, nearest, system, verdict } = moment;
  const lambda = `$λ = ${numeral(step.lambda, 3)}$`;
  const goal = `$${isDeflected(step) ? "C" : "H"}_{${step.n}}$`;
  const move = `Move ${lambda} times the way to ${goal}.`;
  if (step.delta === 0 && !isDeflected(step))
    return `With $Δ = 0$ the step has length 0, and the iterate stays.${whyInside(moment)}`;
  if (step.lambda === 2)
    return `${move} That is a reflection: it need not come closer to $Z$, and Proposition 3.5 does not apply.`;
  if (step.lambda > 2)
    return `${move} Past 2 the iterate may move away from $Z$, and Proposition 3.5 does not apply.`;
  if (verdict?.status === "empty")
    return `${move} But no point of $Z$ was found for it to come closer to.`;
  if (system.dim < 4 || !nearest?.exact)
    return `${move} For any $λ$ between 0 and 2 this brings the iterate closer to every point of $Z$.`;
  const target =
    foundSet(moment)?.basis.length === 0 ? "$Z$" : `the point of $Z$ nearest to $z_{${step.n}}$`;
  const lengths = [step.z, step.next].map((z) => distance(z, nearest.point));
  const [before, after] = lengths.map((length) => numeral(length, 3));
  return before === after || lengths[1] > lengths[0]
    ? `${move} The distance to ${target} stays near $${before}$.`
    : `${move} The distance to ${target} falls from $${before}$ to $${after}$.`;
}

/** In a typed problem x may be the name of one coordinate. */
const variablesName = ({ problem, system }: Moment) =>
  sourceMapOf(problem) && system.p > 1 ? "the variables" : "$x$";

function phaseText(moment: Moment): string {
  const { step, system, view } = moment;
  const { n } = step;
  const hasResolventLines = system.dim === 2 && system.normL > 0;
  const [z, H] = [`$z_{${n}}$`, `$H_{${n}}$`];
  const side = (["A", "B"] as const).at(view.phase);
  if (side && !step.byHand && !isWholeResolvent(moment, side)) return refreshText(moment, side);
  switch (view.phase) {
    case 0:
      if (step.byHand) return `The point $a_{${n}}$ on the graph of $A$ was picked by hand.`;
      return hasResolventLines
        ? `The resolvent line from ${z} has slope $1/(γL)$. It meets the graph of $A$ at $a_{${n}}$.`
        : `One resolvent step of size $γ$ takes ${variablesName(moment)} to $a_{${n}} = ${tuple(step.a, 3)}$, a point on the graph of $A$.`;
    case 1:
      if (step.byHand) return `The point $b_{${n}}$ on the graph of $B$ was picked by hand.`;
      return hasResolventLines
        ? `The resolvent line from ${z} has slope $−L/μ$. It meets the graph of $B$ ${system.L[0][0] === 1 ? "at $" : "where $Lx = "}b_{${n}}$.`
        : `One resolvent step of size $μ$ takes $v*$ to $b*_{${n}} = ${tuple(step.bStar, 3)}$, a value of $B$ at $b_{${n}}${system.B.some(({ shift }) => shift.some(Boolean)) ? " − r" : ""}$.`;
    case 2:
      return hasResolventLines
        ? `The two points are corners of a rectangle. Its other diagonal bounds ${H}, and monotonicity puts all of $Z$ on the violet side.`
        : `The two graph points give a half-space ${H} through $(a_{${n}}, b*_{${n}})$. Monotonicity puts all of $Z$ inside it.`;
    case 3:
      if (moment.problem.memory && n > 0) return memoryText(moment);
      return step.delta > 0
        ? `Drop the perpendicular from ${z} to ${H}. Its length is $Δ_{${n}} = ${numeral(step.delta, 3)}$.`
        : `${z} is already in ${H}, so it is its own projection.${whyInside(moment)}`;
    default:
      return relaxation(moment);
  }
}

export function captionOf(moment: Moment): Caption {
  if (isPicking(moment)) return picking(moment);
  if (moment.step.n === moment.run.iterations) return ending(moment);
  const plan = planOf(moment.run);
  return {
    heading: `${phaseNames(moment.run)[moment.view.phase]}.`,
    text: plan ? methodPhaseText(moment, plan) : phaseText(withoutBadNews(moment)),
  };
}

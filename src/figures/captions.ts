// One sentence on what is happening, in the page's markup.
import { numeral, tuple } from "../math/numerals";
import { distance } from "../math/vector";
import { answerText, describeEnding, describeSet } from "../kuhnTucker/describe";
import { isPicking, type Figure, type Moment } from "./figure";
import { spoken } from "../plot/markup";

export interface Caption {
  heading: string;
  text: string;
}

export const PHASE_NAMES = [
  "Resolvent of A",
  "Resolvent of B",
  "Half-space",
  "Projection",
  "Relaxation",
];

function ending({ run, step, survey }: Moment): Caption {
  const phrase = describeEnding(run);
  const heading = `${phrase[0].toUpperCase()}${phrase.slice(1)}.`;
  const { x, v } = answerText(step);
  const answer = `$x = ${x}$ and $v* = ${v}$`;
  const residual = `$σ = ${numeral(step.sigma, 2)}$`;
  if (run.status === "terminated")
    return { heading, text: `The normal is 0, so ${answer} make a point of $Z$.` };
  if (run.status === "converged")
    return { heading, text: `The answer is ${answer}, with residual ${residual}.` };
  if (run.status === "diverged") return { heading, text: "A coordinate has passed $10^{12}$." };
  const why =
    survey?.status === "empty" ? " No Kuhn–Tucker point was found for it to converge to." : "";
  return { heading, text: `The residual is still ${residual}.${why}` };
}

function picking({ step, system }: Moment): Caption {
  const H = `$H_{${step.n}}$`;
  const how =
    system.dim === 2 && system.normL > 0
      ? "Slide $a$ and $b$ along their graphs."
      : "Drag the blue and orange handles in the primal and dual panes.";
  const text =
    step.delta > 0
      ? `${how} ${H} always contains $Z$, and this one is $Δ = ${numeral(step.delta, 3)}$ away from $z_{${step.n}}$.`
      : `${H} contains $z_{${step.n}}$ too, so $Δ = 0$: the iterate is its own projection, and nothing moves.`;
  return { heading: "By hand.", text };
}

function relaxation({ step, nearest, system, survey }: Moment): string {
  const lambda = `$λ = ${numeral(step.lambda, 3)}$`;
  const move = `Move ${lambda} times the way to $H_{${step.n}}$.`;
  if (step.delta === 0) return "With $Δ = 0$ there is no way to go, and the iterate stays.";
  if (step.lambda === 2)
    return `${move} That is a reflection: it need not come closer to $Z$, and is outside the theorem.`;
  if (step.lambda > 2)
    return `${move} Past 2 the iterate may move away from $Z$: this is outside the theorem.`;
  if (survey?.status === "empty")
    return `${move} But no point of $Z$ was found for it to come closer to.`;
  if (system.dim < 4 || !nearest?.exact)
    return `${move} For any $λ$ between 0 and 2 this brings the iterate closer to every point of $Z$.`;
  const [before, after] = [step.z, step.next].map((z) => numeral(distance(z, nearest.point), 3));
  return `${move} The distance to the nearest point of $Z$ falls from $${before}$ to $${after}$.`;
}

function phaseText(moment: Moment): string {
  const { step, system, view } = moment;
  const { n } = step;
  const sighted = system.dim === 2 && system.normL > 0;
  const [z, H] = [`$z_{${n}}$`, `$H_{${n}}$`];
  switch (view.phase) {
    case 0:
      if (step.byHand) return `The point $a_{${n}}$ on the graph of $A$ was picked by hand.`;
      return sighted
        ? `Look from ${z} along the slope $1/(γL)$. The sight line meets the graph of $A$ at $a_{${n}}$.`
        : `One resolvent step of size $γ$ takes $x_{${n}}$ to $a_{${n}} = ${tuple(step.a, 3)}$, a point on the graph of $A$.`;
    case 1:
      if (step.byHand) return `The point $b_{${n}}$ on the graph of $B$ was picked by hand.`;
      return sighted
        ? `Look from ${z} along the slope $−L/μ$. The sight line meets the graph of $B$ at $b_{${n}}$.`
        : `One resolvent step of size $μ$ takes $v*_{${n}}$ to $b*_{${n}} = ${tuple(step.bStar, 3)}$, a value of $B$ at $b_{${n}}$.`;
    case 2:
      return sighted
        ? `The two points are corners of a rectangle. Its other diagonal bounds ${H}, and monotonicity puts all of $Z$ on the shaded side.`
        : `The two graph points give a half-space ${H} through $(a_{${n}}, b*_{${n}})$. Monotonicity puts all of $Z$ inside it.`;
    case 3:
      return step.delta > 0
        ? `Drop the perpendicular from ${z} to ${H}. Its length is $Δ_{${n}} = ${numeral(step.delta, 3)}$.`
        : `${z} is already in ${H}, so it is its own projection.`;
    default:
      return relaxation(moment);
  }
}

/** A figure in words, for a screen reader. */
export function describeFigure({ title, nature }: Figure, { step, survey }: Moment): string {
  const place = `At step ${step.n}, x = ${tuple(step.x)} and v* = ${tuple(step.v)}, at distance ${numeral(step.delta)} from the half-space.`;
  return `${spoken(`${title}. ${nature}`)} ${place}${survey ? ` Z: ${describeSet(survey)}.` : ""}`;
}

export function captionOf(moment: Moment): Caption {
  if (isPicking(moment)) return picking(moment);
  if (moment.step.n === moment.run.iterations) return ending(moment);
  return { heading: `${PHASE_NAMES[moment.view.phase]}.`, text: phaseText(moment) };
}

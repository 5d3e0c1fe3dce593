// A figure in words, for a screen reader. All but its opening is read off what is drawn.
import { describeSet } from "../kuhnTucker/describe";
import { apply } from "../math/matrix";
import { count, numeral, tuple } from "../math/numerals";
import { pick } from "../math/vector";
import type { Drawing } from "../plot/drawing";
import { spoken } from "../plot/markup";
import { blockCoordinates } from "../problem/problem";
import { turnWords } from "./blocks/words";
import { entryOf, type Entry } from "./catalogue";
import { showsHalfSpace, type Figure, type Moment } from "./figure";
import { watchedPoint } from "./parts/watched";
import { testProducts } from "./why/figure";
import { inequalityOf } from "./why/triangle";

type Recipe = Entry["recipe"];

/** What a kind of figure is a picture of, and the numbers of the step that it shows. */
type Opening<Kind> = (moment: Moment, recipe: Recipe & { type: Kind }) => string;

function valueIn({ step, system }: Moment, space: "primal" | "dual" | "image"): string {
  if (space === "image") return `Lx = ${tuple(apply(system.L, step.x))}`;
  return space === "primal" ? `x = ${tuple(step.x)}` : `v* = ${tuple(step.v)}`;
}

function wholePoint(moment: Moment): string {
  const gap = showsHalfSpace(moment)
    ? `, at distance ${numeral(moment.step.delta)} from the half-space`
    : "";
  return `${valueIn(moment, "primal")} and ${valueIn(moment, "dual")}${gap}`;
}

const at = ({ step }: Moment, numbers: string) => `At step ${count(step.n)}, ${numbers}.`;

/** A new kind of figure does not compile without its line here. */
const OPENINGS: { [Kind in Recipe["type"]]: Opening<Kind> } = {
  objective: (moment) =>
    `The problem over its one variable. ${at(moment, valueIn(moment, "primal"))}`,
  data: (moment) =>
    `What the variables mean for the problem's data. ${at(moment, valueIn(moment, "primal"))}`,
  plane: (moment) => at(moment, wholePoint(moment)),
  wholeSpace: (moment) => at(moment, wholePoint(moment)),
  step: (moment) => `A plane through the iterate. ${at(moment, wholePoint(moment))}`,
  slice: (moment) => `The other coordinates are held fixed. ${at(moment, wholePoint(moment))}`,
  space: (moment, { space }) => at(moment, valueIn(moment, space)),
  bars: (moment, { space }) => at(moment, valueIn(moment, space)),
  why(moment) {
    const { A, B, sum } = testProducts(moment);
    if (!Number.isFinite(sum)) return "";
    return at(
      moment,
      `the bar of A is ${numeral(A, 3)}, that of B is ${numeral(B, 3)}, and their sum is ${numeral(sum, 3)}`,
    );
  },
  triangle(moment) {
    const { step, run } = moment;
    const w = watchedPoint(moment);
    if (!w || step.n === run.iterations) return "";
    const columns = inequalityOf(step, w);
    const [formulas, values] = [0, 1].map((row) => columns.map((column) => column[row]).join(" "));
    return at(moment, `$${formulas}$ reads $${values}$`);
  },
  blocks: (moment) => at(moment, turnWords(moment)),
  graph(moment, { side, index }) {
    const [letter, all] = side === "A" ? ["x", moment.step.x] : ["v*", moment.step.v];
    const own = pick(all, blockCoordinates(moment.problem[side], index));
    return at(moment, `this block's ${letter} = ${tuple(own)}`);
  },
};

/** A listener cannot skim, so no more labels than this are read out. */
const MOST_LABELS = 12;

function axesWords({ axes }: Figure): string {
  const names = axes?.map(({ name }) => name).filter(Boolean) ?? [];
  if (names.length === 3) return `Its axes are ${names[0]}, ${names[1]} and ${names[2]}.`;
  return names.length === 2 ? `It has ${names[0]} across and ${names[1]} upward.` : "";
}

function labelWords({ marks }: Drawing): string {
  const texts = marks.flatMap((mark) =>
    mark.type === "text" && mark.layer === "labels" && mark.markup ? mark.markup : [],
  );
  const labels = [...new Set(texts)].map((text) => text.replace(/\.$/, ""));
  const others = labels.length - MOST_LABELS;
  return labels.length > 0
    ? `Labels: ${labels.slice(0, MOST_LABELS).join("; ")}${others > 0 ? `; and ${others} more` : ""}.`
    : "";
}

export function describeFigure(figure: Figure, drawing: Drawing, moment: Moment): string {
  const { recipe } = entryOf(moment, figure.id);
  const opening = OPENINGS[recipe.type] as Opening<Recipe["type"]>;
  const { verdict } = moment;
  const showsZ = drawing.marks.some(({ role, type }) => role === "Z" && type !== "text");
  const sentences = [
    `${figure.title}.`,
    figure.nature,
    axesWords(figure),
    opening(moment, recipe),
    labelWords(drawing),
  ];
  const set = showsZ && verdict ? `Z: ${describeSet(verdict)}.` : "";
  return [...sentences.map(spoken), set].filter(Boolean).join(" ");
}

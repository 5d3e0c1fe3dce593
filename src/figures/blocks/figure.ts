// A coupled system: its blocks as nodes with their terms of φ, and beneath them who was refreshed when.
import { blockLabel } from "../../language/report/blockNames";
import { numeral } from "../../math/numerals";
import { snap } from "../../math/rounding";
import { maxAbs, pick, sum, type Vec } from "../../math/vector";
import { kindOf } from "../../operators/kinds";
import { shapeOf } from "../../operators/shapes";
import { constraintSetOf } from "../../operators/traits";
import { line, type Graphic } from "../../plot/graphics";
import { spoken } from "../../plot/markup";
import type { Viewport } from "../../plot/viewport";
import { setPick } from "../../problem/edit";
import { stepAt, sumsOf } from "../../solver/run";
import {
  isStale,
  refreshedSums,
  termsOfPhi,
  turnsAt,
  type PlacedBlock,
  type Turn,
} from "../../solver/turns";
import { stringOf } from "../data/string";
import {
  FIXED_FRAME,
  isPicking,
  revealed,
  type Figure,
  type FigureButton,
  type FigureChoice,
  type Moment,
} from "../figure";
import { printed, termIds, words } from "../ownWords";
import { lengthOf, letteringOf } from "../parts/lettering";
import { PHASE_OF } from "../parts/resolvents";
import { combine } from "../sketch";
import { layoutOf, TYPE, type Layout } from "./layout";
import { timelineGraphics } from "./timeline";
import { blockSymbol, stepSizeText } from "./words";

interface BlockNode {
  turn: Turn;
  /** Null before it has a graph point. */
  term: number | null;
}

/** Until its side's phase is over, a block has the point of the step before. Its term is then what `greedy` compares. */
function nodesOf(moment: Moment): BlockNode[] {
  const { system, run, step } = moment;
  const nodesAt = (n: number): BlockNode[] => {
    const terms = termsOfPhi(system, stepAt(run, n), step.z);
    return turnsAt(system, run, n).map((turn, j) => ({ turn, term: terms[j] }));
  };
  const before = step.n > 0 && revealed(moment, PHASE_OF.B) < 1 ? nodesAt(step.n - 1) : null;
  return nodesAt(step.n).map((node, j) =>
    revealed(moment, PHASE_OF[node.turn.side]) === 1
      ? node
      : (before?.[j] ?? { ...node, term: null }),
  );
}

/** The person's label, or its part in a string, or else the name that the form gives its kind. */
function labelOf({ problem, system }: Moment, { side, index, block }: PlacedBlock): string {
  const set = constraintSetOf(block.operator);
  const kind = set ? shapeOf(set) : kindOf(block.operator);
  const string = stringOf(system);
  const part = string && (string.parts.get(block) ?? "piece");
  return printed(blockLabel(problem, side, index)) || part || kind.label;
}

function fitted(text: string, ems: number): string {
  let longest = Math.ceil(3 * ems);
  while (longest > 1 && lengthOf(words(text, longest)) > ems) longest--;
  return longest > 1 ? words(text, longest) : "";
}

function originOf(moment: Moment, { turn, term }: BlockNode): string {
  const { refreshedAt, readFrom } = turn;
  if (term === null) return "no point yet";
  if (refreshedAt < moment.step.n) return `from step ${refreshedAt}`;
  return readFrom === null ? "by hand" : `at $z_{${readFrom}}$, ${stepSizeText(moment, turn)}`;
}

/** Terms of sizes in this range are written without an exponent. */
const PLAIN = { least: 1e-4, greatest: 1e3 };

/** All terms stop at one decimal place, the third digit of the largest, so that they can be added by eye. */
function termText(term: number, largest: number): string {
  const places = 2 - Math.floor(Math.log10(largest));
  const rounded = largest > 0 ? snap(term, 10 ** -places) : 0;
  const isPlain = largest >= PLAIN.least && largest < PLAIN.greatest;
  return `$${isPlain ? rounded.toFixed(places).replace("-", "−") : numeral(rounded, 3)}$`;
}

function nodeGraphics(
  moment: Moment,
  node: BlockNode,
  largest: number,
  layout: Layout,
  viewport: Viewport,
): Graphic[] {
  const { turn, term } = node;
  const { at, text, box } = letteringOf(viewport);
  const { left, right, top, bottom } = layout.nodeOf(turn);
  const [width, height, middle] = [right - left, bottom - top, (left + right) / 2];
  const isFresh = term !== null && !isStale(turn, moment.step.n);
  const isRefreshed = term !== null && turn.refreshedAt === moment.step.n;
  const style = { layer: "iterates", role: turn.side, term: termIds(moment, [turn], "operator") };
  const bar = Math.min(0.16 * height, 0.4 * layout.em);
  const hasTwoLines = height - bar > 2.2 * layout.em;
  const size = Math.min(layout.em, 0.75 * (height - bar));
  const lineAt = (share: number) => top + share * (height - bar);
  const [upper, lower] = hasTwoLines ? [lineAt(0.3), lineAt(0.74)] : [lineAt(0.5), lineAt(0.5)];
  const pad = 0.45 * size;
  const [symbol, value] = [blockSymbol(moment, turn), term === null ? "" : termText(term, largest)];
  const room = (width - 2 * pad) / size;
  const label = fitted(
    labelOf(moment, turn),
    room - lengthOf(symbol) - 0.5 - (hasTwoLines ? 0 : lengthOf(value) + 0.3),
  );
  const origin = originOf(moment, node);
  const originSize = Math.min(
    Math.max(0.85 * size, TYPE.leastMixed),
    (size * (room - lengthOf(value) - 0.3)) / lengthOf(origin),
  );
  const ink = { ...style, role: isRefreshed ? "ink" : "muted" } as const;
  const texts = [
    text(symbol, left + pad, upper, size, style),
    text(label, left + pad + (lengthOf(symbol) + 0.4) * size, upper, size, ink),
    text(value, right - pad, lower, size, { ...ink, name: `term-${turn.name}` }, "end"),
    ...(hasTwoLines && originSize >= TYPE.leastMixed
      ? [text(origin, left + pad, lower, originSize, { ...style, role: "muted" })]
      : []),
  ];
  const reach = ((term ?? 0) / (largest || 1)) * (width / 2);
  return [
    box(left, top, right, bottom, {
      ...style,
      layer: "path",
      name: `node-${turn.name}`,
      width: isRefreshed ? 1.8 : 1,
      fill: isRefreshed ? 0.11 : 0,
      dash: isFresh ? undefined : "dashed",
    }),
    box(middle, bottom - bar, middle + reach, bottom, {
      ...style,
      name: `bar-${turn.name}`,
      fill: isRefreshed ? 0.85 : 0.4,
    }),
    line([at(middle, bottom - 1.4 * bar), at(middle, bottom)], { ...style, width: 1 }),
    ...(size < TYPE.least ? [] : texts),
  ];
}

/** A line wherever Lₖᵢ ≠ 0. */
function couplingGraphics({ system }: Moment, turns: Turn[], layout: Layout, viewport: Viewport) {
  const { at } = letteringOf(viewport);
  const [ofA, ofB] = [turns.slice(0, system.A.length), turns.slice(system.A.length)];
  const portOf = (turn: Turn): Vec => {
    const { left, right, top, bottom } = layout.nodeOf(turn);
    return at(turn.side === "A" ? right : left, (top + bottom) / 2);
  };
  const areCoupled = (i: Turn, k: Turn) =>
    k.block.coordinates.some((row) => pick(system.L[row], i.block.coordinates).some(Boolean));
  const lines = ofA.flatMap((i) =>
    ofB.filter((k) => areCoupled(i, k)).map((k) => [portOf(i), portOf(k)]),
  );
  return [{ type: "lines", lines, layer: "path", role: "muted", name: "couplings" } as const];
}

/** The sentence on the sum, in a long form and a short one. */
function sumTexts(moment: Moment, total: number, largest: number): string[] {
  const { n, delta } = moment.step;
  if (revealed(moment, 2) < 1) return ["Each number is a block's term of $φ$.", "Terms of $φ$"];
  const phi = `$φ(z_{${n}}) =$ ${termText(total, delta > 0 ? Math.min(total, largest) : largest)}`;
  const [z, H] = [`$z_{${n}}$`, `$H_{${n}}$`];
  const short = `${phi}, so ${delta > 0 ? `${H} cuts ${z} off` : `${z} is in ${H}`}.`;
  return [`The terms add up to ${short}`, short];
}

/** While a step is picked, a node takes its block's resolvent, and a second press gives it its old point back. */
function nodeButtons(moment: Moment, viewport: Viewport): FigureButton[] {
  const { system, run, step } = moment;
  const layout = layoutOf(system, viewport);
  return turnsAt(system, run, step.n).map((turn) => {
    const pressed = turn.readFrom === step.n;
    const sums =
      pressed && step.n > 0
        ? pick(sumsOf(stepAt(run, step.n - 1)), turn.inZ)
        : refreshedSums(system, step, turn);
    const name = `Refresh ${spoken(blockSymbol(moment, turn))}: ${labelOf(moment, turn)}`;
    return { name, ...layout.nodeOf(turn), pressed, edit: setPick(turn.inZ, sums) };
  });
}

function natureOf(moment: Moment): string {
  if (isPicking(moment))
    return moment.step.n > 0
      ? "A dashed block keeps its old point."
      : "Step 0 has no old points to keep.";
  const { activation } = moment.problem;
  return [
    "Lines join the blocks that $L$ couples.",
    "A dot marks a resolvent.",
    activation?.delay && "Its tail begins at the iterate that it read.",
    activation && "Grey steps do not move.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function blocksFigure(moment: Moment, choice: FigureChoice): Figure {
  const nodes = nodesOf(moment);
  const terms = nodes.map(({ term }) => term ?? 0);
  const turns = nodes.map(({ turn }) => turn);
  const largest = maxAbs(terms);
  const picking = isPicking(moment);
  return {
    ...choice,
    ...FIXED_FRAME,
    nature: natureOf(moment),
    buttons: picking ? (viewport) => nodeButtons(moment, viewport) : undefined,
    draw(viewport) {
      const layout = layoutOf(moment.system, viewport);
      const sizeFor = (markup: string) =>
        Math.min(
          Math.max(layout.em, TYPE.leastMixed),
          (viewport.width - 2 * layout.margin) / lengthOf(markup),
        );
      const [long, short] = sumTexts(moment, sum(terms), largest);
      const sentence = sizeFor(long) < TYPE.leastMixed ? short : long;
      const size = sizeFor(sentence);
      const style = { layer: "iterates", role: "H", name: "sum" } as const;
      const { text } = letteringOf(viewport);
      return combine(
        couplingGraphics(moment, turns, layout, viewport),
        ...nodes.map((node) => nodeGraphics(moment, node, largest, layout, viewport)),
        [text(sentence, viewport.width / 2, layout.sumAt, size, style, "middle")],
        timelineGraphics(moment, layout, viewport),
      );
    },
  };
}

// ∫₀ˣ f, from a table that is made once, in panels [0, 1], [1, 4], [4, 16], … as they are needed.
// The work for a panel is bounded, and after it a value costs five evaluations of f.
import { greatest, range } from "../math/vector";

type RealFunction = (x: number) => number;

const PANEL_RATIO = 4;
/** 4^35 is past any x that a root finder returns. Beyond, the last cell is stretched. */
const MOST_PANELS = 36;
/** Enough for about twenty cusps in one panel at full accuracy. */
const MOST_CELLS = 512;
const FIRST_CELLS = 8;
const ACCURACY = 1e-12;
const LOBATTO_NODE = Math.sqrt(3 / 7);

/** Lobatto's five points include the ends, so a kink near one is seen. */
function lobatto(f: RealFunction, from: number, to: number): number {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  const inner = f(middle - LOBATTO_NODE * half) + f(middle + LOBATTO_NODE * half);
  return half * ((f(from) + f(to)) / 10 + (49 / 90) * inner + (32 / 45) * f(middle));
}

function cellsOf(f: RealFunction, start: number, end: number) {
  const cell = (from: number, to: number) => {
    const middle = (from + to) / 2;
    const area = lobatto(f, from, middle) + lobatto(f, middle, to);
    return { from, to, area, error: Math.abs(area - lobatto(f, from, to)) / (1 + Math.abs(area)) };
  };
  const width = (end - start) / FIRST_CELLS;
  const cells = range(FIRST_CELLS).map((i) => cell(start + i * width, start + (i + 1) * width));
  while (cells.length < MOST_CELLS) {
    const worst = greatest(cells, ({ error }) => error);
    if (!(worst.error > ACCURACY)) break;
    const middle = (worst.from + worst.to) / 2;
    cells.splice(cells.indexOf(worst), 1, cell(worst.from, middle), cell(middle, worst.to));
  }
  return cells;
}

function rightward(f: RealFunction): RealFunction {
  const [knots, areas] = [[0], [0]];
  let panels = 0;
  return (x) => {
    for (; x > knots[knots.length - 1] && panels < MOST_PANELS; panels++) {
      for (const { to, area } of cellsOf(f, knots[knots.length - 1], PANEL_RATIO ** panels)) {
        knots.push(to);
        areas.push(areas[areas.length - 1] + area);
      }
    }
    let [low, high] = [0, knots.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (knots[middle] <= x) low = middle;
      else high = middle;
    }
    return areas[low] + lobatto(f, knots[low], x);
  };
}

export function antiderivative(f: RealFunction): RealFunction {
  const [right, left] = [rightward(f), rightward((t) => -f(-t))];
  return (x) => (x >= 0 ? right(x) : left(-x));
}

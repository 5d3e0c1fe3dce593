// Which block was refreshed in which step, and from which iterate.
import { range } from "../../math/vector";
import { line, spot, type Graphic } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { stepAt } from "../../solver/run";
import { blocksOf, turnsAt } from "../../solver/turns";
import { moves, revealed, type Moment } from "../figure";
import { lengthOf, letteringOf } from "../parts/lettering";
import { PHASE_OF } from "../parts/resolvents";
import { EMS, TYPE, type Layout } from "./layout";
import { blockSymbol } from "./words";

/** In ems: the room for the blocks' names, and the width of a step's column. */
const [NAMES, COLUMN] = [2.6, 1.45];

/** The steps up to this one that fit. Once they fill the width, the oldest leave at the left. */
export function timelineGraphics(moment: Moment, layout: Layout, viewport: Viewport): Graphic[] {
  const { system, run, step } = moment;
  const { at, text, box } = letteringOf(viewport);
  const { em, timeline } = layout;
  const { top, bottom, right } = timeline;
  const left = timeline.left + NAMES * em;
  const blocks = blocksOf(system);
  const row = (bottom - top) / blocks.length;
  const columns = Math.max(1, Math.floor((right - left) / (COLUMN * em)));
  const column = (right - left) / columns;
  const first = Math.max(0, step.n + 1 - columns);
  const steps = range(step.n + 1 - first, first);
  const xOf = (n: number) => Math.max(left, left + (n - first + 0.5) * column);
  const yOf = (j: number) => top + (j + 0.5) * row;
  const shade = (n: number, role: "H" | "muted", name: string, fill: number) =>
    box(xOf(n) - column / 2, top, xOf(n) + column / 2, bottom, { layer: "path", role, name, fill });
  const [nameSize, numberSize] = [Math.min(em, row / EMS.name), 0.8 * em].map((size) =>
    Math.max(size, TYPE.least),
  );
  const rowsForName = Math.ceil((EMS.name * nameSize) / (row + 0.5));
  const room = (lengthOf(String(first + columns)) + 0.8) * numberSize;
  const every = [1, 2, 5, 10].find((count) => count * column >= room) ?? columns;
  const beneath = bottom + (EMS.line * em) / 2;
  const faint = { layer: "iterates", role: "muted" } as const;
  const stayed = steps.filter(
    (n) => (n < step.n || revealed(moment, 3) === 1) && !moves(stepAt(run, n)),
  );
  return [
    ...stayed.map((n) => shade(n, "muted", "stayed", 0.16)),
    shade(step.n, "H", "now", 0.12),
    ...blocks.flatMap((placed, j) => [
      line([at(left, yOf(j)), at(right, yOf(j))], { layer: "path", role: "grid", width: 1 }),
      ...(j % rowsForName > 0
        ? []
        : [
            text(blockSymbol(moment, placed), timeline.left, yOf(j), nameSize, {
              ...faint,
              role: placed.side,
            }),
          ]),
    ]),
    ...steps.flatMap((n) =>
      turnsAt(system, run, n).flatMap(({ side, name, refreshedAt, readFrom }, j) => {
        if (refreshedAt < n || (n === step.n && revealed(moment, PHASE_OF[side]) < 1)) return [];
        const style = { layer: "iterates", role: side } as const;
        const place = at(xOf(n), yOf(j));
        const radius = Math.min(4.5, 0.3 * row);
        const dot = spot(place, radius, { ...style, name: `refreshed-${name}` }, readFrom === null);
        if (readFrom === null || readFrom === n) return [dot];
        const tail = [at(xOf(readFrom), yOf(j) - 0.42 * row), place];
        return [line(tail, { ...style, name: `read-${name}`, width: 1, opacity: 0.7 }), dot];
      }),
    ),
    text("step", timeline.left, beneath, numberSize, faint),
    ...range(columns, first)
      .filter((n) => n % every === 0)
      .map((n) => text(String(n), xOf(n), beneath, numberSize, faint, "middle")),
  ];
}

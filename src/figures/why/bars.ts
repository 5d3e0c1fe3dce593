// The two products and their sum as bars, for the lab's pane and for the lesson.
import { numeral } from "../../math/numerals";
import { clamp } from "../../math/vector";
import { line, type Graphic } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { lengthOf, letteringOf } from "../parts/lettering";
import type { Products } from "./products";

const ROLES = { A: "A", B: "B", sum: "H" } as const;

export interface Bars {
  products: Products;
  /** Only those that have a name are drawn. */
  names: Partial<Record<keyof Products, string>>;
  /** The value of a bar that fills its room. A longer one is cut off. */
  longest: number;
  /** Lines of words above and below. */
  above?: string;
  below?: string;
}

/** In ems: the margin, the room for a value, the least room for the bars, and the least and greatest height of a line. */
const EMS = { margin: 0.8, value: 4.6, bars: 8, line: 1.6, tallestLine: 2.4 };
const LARGEST_TYPE = 24;

/** Each bar stands beside its name, or beneath it where that allows larger type. */
function arrangement(
  { width, height }: Viewport,
  nameWidth: number,
  bars: number,
  sentences: number,
) {
  const [beside, beneath] = [false, true].map((stacked) => {
    const lines = (stacked ? 2 : 1) * (bars + sentences);
    const across = 3 * EMS.margin + nameWidth + EMS.value + (stacked ? 0 : EMS.bars);
    const em = Math.min(LARGEST_TYPE, width / across, height / (EMS.line * lines + EMS.margin));
    const pitch = Math.min(
      (stacked ? EMS.line : EMS.tallestLine) * em,
      (height - EMS.margin * em) / lines,
    );
    return { stacked, lines, em, pitch };
  });
  return beneath.em > beside.em ? beneath : beside;
}

export function barGraphics(
  { products, names, longest, above, below }: Bars,
  viewport: Viewport,
): Graphic[] {
  const { width, height } = viewport;
  const { at, text, box } = letteringOf(viewport);
  const keys = (["A", "B", "sum"] as const).filter((key) => names[key]);
  const nameWidth = Math.max(...keys.map((key) => lengthOf(names[key] ?? "")));
  const sentences = [above, below].filter(Boolean).length;
  const { stacked, lines, em, pitch } = arrangement(viewport, nameWidth, keys.length, sentences);
  const margin = Math.max(6, EMS.margin * em);
  const topOf = (row: number) =>
    height / 2 + ((row + (above ? 1 : 0)) * (stacked ? 2 : 1) - (lines - 1) / 2) * pitch;
  const [left, right] = stacked
    ? [margin, width - margin]
    : [2 * margin + nameWidth * em, width - margin - EMS.value * em];
  const zero = (left + right) / 2;
  const sentence = (words: string | undefined, y: number, role: "ink" | "muted") => {
    const size = Math.min(0.95 * em, (width - 2 * margin) / lengthOf(words ?? ""));
    return words ? [text(words, margin, y, size, { layer: "iterates", role })] : [];
  };
  return [
    ...sentence(above, topOf(-1) + (stacked ? pitch / 2 : 0), "ink"),
    ...keys.flatMap((key, i) => {
      const style = { layer: "iterates", role: ROLES[key], subject: ROLES[key] };
      const end = zero + clamp(products[key] / (longest || 1), -1, 1) * (right - zero);
      const y = topOf(i);
      const middle = stacked ? y + 0.9 * pitch : y;
      const ends = [-0.5, 0.5].map((share) =>
        at(zero, middle + (stacked ? 0.85 : 1) * share * pitch),
      );
      return [
        text(names[key] ?? "", margin, y, names[key]?.includes("$") ? em : 0.88 * em, style),
        box(zero, middle - 0.32 * pitch, end, middle + 0.32 * pitch, {
          ...style,
          name: `bar-${key}`,
          fill: 0.85,
        }),
        line(ends, { layer: "iterates", role: "muted", name: "zero", width: 1 }),
        text(
          `$${numeral(products[key], 3)}$`,
          width - margin,
          y,
          em,
          { ...style, name: `value-${key}` },
          "end",
        ),
      ];
    }),
    ...sentence(below, topOf(keys.length) + (stacked ? pitch / 2 : 0), "muted"),
  ];
}

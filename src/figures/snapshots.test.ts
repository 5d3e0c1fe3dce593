// What each example's figures draw at step 1: the labels, and each named mark's box in pixels.
// After a deliberate change, run `npx vitest run src/figures/snapshots -u` and read the difference.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { spoken } from "../plot/markup";
import { drawn, example } from "../testing/figures";
import { multiplierFigures, problemFigures } from "./catalogue";
import { atStep } from "./still";

const SIZE = { width: 660, height: 500 };
const BOX = /\[[-\d ]+\]/g;

function boxOf(marks) {
  const points = marks.flatMap(({ at, lines }) => at ?? lines.flat());
  const ends = [Math.min, Math.max].flatMap((end) =>
    ["x", "y"].map((key) => Math.round(end(...points.map((point) => point[key])))),
  );
  return `[${(`${ends.slice(0, 2)}` === `${ends.slice(2)}` ? ends.slice(0, 2) : ends).join(" ")}]`;
}

/** Where a label goes can hang on the last bit, so only its words are kept. */
function summaryOf({ figure, sketch, drawing }) {
  const marks = drawing.marks.filter(
    ({ name, type, layer }) => name && type !== "text" && layer !== "grid",
  );
  const keyOf = ({ name, role, term }) => [name, role, term].filter(Boolean).join(" ");
  const keys = [...new Set(marks.map(keyOf))].sort();
  const labels = sketch.graphics.filter(({ text, anchors }) => text && anchors.length > 0);
  return [
    `${figure.id}: ${spoken(`${figure.title}. ${figure.nature}`)}`,
    `  axes: ${figure.axes?.map(({ name, items }) => spoken(items?.join(" ") ?? name)).join(" | ") ?? "none"}`,
    `  labels: ${[...labels.map(({ text }) => text), ...(sketch.remark ? [sketch.remark] : [])].map(spoken).join(" | ")}`,
    `  handles: ${sketch.handles.map(({ name }) => name).join(" | ")}`.trimEnd(),
    ...keys.map((key) => `  ${key} ${boxOf(marks.filter((mark) => keyOf(mark) === key))}`),
  ].join("\n");
}

/** The stored box stands for one that is within a pixel of it, as rounding may make it. */
function withinAPixel(text, stored) {
  const boxes = stored.match(BOX) ?? [];
  const ends = (box) =>
    box
      .slice(1, -1)
      .split(" ")
      .map(Number)
      .concat(box.slice(1, -1).split(" ").map(Number))
      .slice(0, 4);
  return text.replace(BOX, (box) => {
    const old = boxes.shift() ?? box;
    return ends(box).every((x, i) => Math.abs(x - ends(old)[i]) <= 1) ? old : box;
  });
}

test.each(EXAMPLES)("$file.title", async ({ id }) => {
  const moment = atStep(example(id), 1);
  const ids = new Set([...problemFigures(moment), "main", ...multiplierFigures(moment)]);
  const text = [...ids].map((figure) => `${summaryOf(drawn(moment, figure, SIZE))}\n`).join("\n");
  const path = fileURLToPath(new URL(`./snapshots/${id}.txt`, import.meta.url));
  await expect(
    withinAPixel(text, existsSync(path) ? readFileSync(path, "utf8") : ""),
  ).toMatchFileSnapshot(path);
});

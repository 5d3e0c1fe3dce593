import { expect, test } from "vitest";
import { tuple } from "../../math/numerals";
import { atStep } from "../../figures/still";
import { example } from "../../testing/figures";
import { describePlot } from "../chart/describePlot";
import { chartedOf, plotsOf } from "../chart/plots";
import { announcementOf } from "./announcement";

test("each phase is announced by its name, with what it finds", () => {
  const moment = atStep(example("segment"), 1);
  const said = (phase) => announcementOf(atStep(moment, 1, phase));
  const { a, b, next } = moment.step;
  expect(said(0)).toMatch(/^Step 1\. Resolvent of A\. /);
  expect(said(0)).toContain(`a1 is ${tuple(a)}.`);
  expect(said(1)).toContain(`b1 is ${tuple(b)}.`);
  expect(Number(/Δ1 is ([\d.]+)\.$/.exec(said(3))[1])).toBeCloseTo(moment.step.delta, 3);
  expect(said(4)).toContain(tuple(next));
  expect(announcementOf(atStep(moment, Infinity))).toMatch(/Converged.*The answer is/);
});

test("so is a phase of another method", () => {
  const moment = atStep(example("segment", { method: "chambollePock" }), 1, 0);
  expect(announcementOf(moment)).toContain(`a1 is ${tuple(moment.step.a)}.`);
});

test("a chart is described to the end of its curves, which hiding brings forward to this step", () => {
  const moment = atStep(example("segment"), 3);
  const wordsWith = (hidesNext) => {
    const view = { ...moment.view, chart: "residuals", hidesNext };
    return describePlot(plotsOf(chartedOf({ ...moment, view }))[0].series.slice(1, 2));
  };
  expect(wordsWith(false)).toMatch(
    new RegExp(`^σn goes from .* at step 0 to .* at step ${moment.run.iterations}\\.$`),
  );
  expect(wordsWith(true)).toContain(`to ${tuple([moment.step.sigma], 3)} at step 3.`);
});

import { expect, test } from "vitest";
import { count } from "../../../math/numerals";
import { startSession } from "../../../restoration/session";
import { frameFor } from "../../../testing/restoration";
import { realSize } from "./realSize";
import { CARD_RUNS } from "./realSizeRuns";

const show = frameFor(startSession());

function played(index, knobs = {}) {
  const { request, measure } = CARD_RUNS[index];
  const frame = show(request(knobs, true));
  const values = { ...knobs, ...measure(frame, true) };
  return { frame, values, ...realSize.cards[index].show(values, true) };
}

test("only the middle weight restores the picture, and the text has its sizes @long", () => {
  const [restoring, rightAngle] = realSize.cards;
  const met = restoring.knobs.weight.stops.filter((weight) => played(0, { weight }).success);
  expect(met).toEqual([restoring.task.solution.weight]);
  const { frame, values } = played(0, { weight: 1 });
  expect(values.noise).toBeCloseTo(25.5, 0);
  expect(restoring.text).toContain(count(frame.p));
  expect(rightAngle.text).toContain(count(frame.p + frame.q));
  expect(frame.q).toBe(2 * frame.p);
});

test("the balances that meet the task lie below 1, and Chambolle–Pock is ahead at each @long", () => {
  const { knobs, task } = realSize.cards[3];
  const met = knobs.balance.stops
    .map((balance) => played(3, { balance }))
    .filter(({ success }) => success);
  expect(met.map(({ values }) => values.balance)).toEqual([0.1, task.solution.balance]);
  for (const { values } of met) expect(values.rivalGap).toBeLessThan(values.gap);
});

test("every floor is under every objective, and the two close in", () => {
  const { frame, values, reading } = played(2);
  const [objectives, floors] = [0, 1].map((i) => frame.values.map((pair) => pair[i]));
  expect(Math.max(...floors)).toBeLessThan(Math.min(...objectives));
  expect(values.floor).toBeGreaterThan(0.98 * values.objective);
  expect(reading).toContain(`After 60 steps the objective is ${Math.round(objectives.at(-1))}`);
});

test("a task waits for the run of its own value", () => {
  const { values } = played(0, { weight: 0.12 });
  expect(realSize.cards[0].show({ ...values, weight: 0.5 }, true)).toMatchObject({
    pending: true,
    success: false,
  });
});

test("the blurred picture comes three times nearer to its original @long", () => {
  const { values } = played(4);
  expect(values.error).toBeLessThan(values.noise / 3);
});

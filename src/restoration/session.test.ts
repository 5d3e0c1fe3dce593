import { expect, test } from "vitest";
import { steps } from "../index";
import { expectNear } from "../testing/reference";
import { frameFor } from "../testing/restoration";
import { modelOf } from "./model";
import { startSession } from "./session";
import { readSettings, usualSettings, writeSettings } from "./settings";
import { tautString } from "./tautString";
import { drawImage, testData } from "./testData";

const SMALL = { id: 1, samples: drawImage(24), noisy: true };

test("the step's plane has the true distances to the solution, before and after", () => {
  const settings = { ...usualSettings("signal"), gamma: 0.5, lambda: 1.6 };
  const data = testData("signal");
  const exact = tautString(data.values, settings.weight);
  const { subject, weight, ...tuning } = settings;
  const distances = [
    ...steps({ ...modelOf(subject, data, weight), ...tuning, maxIterations: 41 }),
  ].map(({ x, v }) =>
    Math.hypot(
      ...x.map((entry, i) => entry - exact.x[i]),
      ...v.map((entry, i) => settings.balance * (entry - exact.v[i])),
    ),
  );
  const show = frameFor(startSession());
  for (const n of [0, 40, 7]) {
    const {
      delta,
      lambda,
      reference: [along, aside],
    } = show({ settings, target: n }).plane;
    expectNear(
      [Math.hypot(along, aside), Math.hypot(along - lambda * delta, aside)],
      distances.slice(n, n + 2),
      1e-10,
    );
    expect(along).toBeGreaterThan(delta);
  }
});

test.each(["image", "blurred"])(
  "the reference of %s is far better than the run, and lies in its half-spaces",
  (subject) => {
    const show = frameFor(startSession());
    for (const target of [0, 10, 100, 300]) {
      const { plane, reference, gap } = show({
        settings: usualSettings(subject),
        target,
        own: SMALL,
      });
      expect(reference.gap).toBeLessThan(gap / 10);
      expect(plane.reference[0]).toBeGreaterThan(plane.delta);
    }
  },
);

test("a frame depends on the request alone, whatever was asked before", () => {
  const request = { settings: usualSettings("image"), target: 30, own: SMALL };
  const wanted = frameFor(startSession())(request);
  const show = frameFor(startSession());
  for (const change of [
    { weight: 0.3 },
    { balance: 2 },
    { gamma: 3 },
    { mu: 3 },
    { lambda: 1.5 },
    { subject: "blurred" },
  ]) {
    expect(show({ ...request, settings: { ...request.settings, ...change } }).x).not.toEqual(
      wanted.x,
    );
    expect(show(request)).toEqual(wanted);
  }
  expect(show({ ...request, own: { ...SMALL, noisy: false } }).data).not.toEqual(wanted.data);
});

test.each([
  ["signal", { lambda: 3 }, null, "diverged"],
  ["signal", {}, null, "converged"],
  ["image", { balance: 100 }, SMALL, "limit"],
  [
    "image",
    {},
    {
      id: 1,
      samples: { width: 3, height: 2, values: new Float64Array(6).fill(0.5) },
      noisy: false,
    },
    "terminated",
  ],
])("%s with %j stops where its run ends", (subject, change, own, status) => {
  const frame = frameFor(startSession())({
    settings: { ...usualSettings(subject), ...change },
    target: 1e6,
    own,
  });
  expect(frame.ending).toEqual({ status, iterations: frame.n });
  expect(frame.gaps.at(-1)[0]).toBe(frame.n);
});

test("settings go into a link and come back, and a bad one is refused", () => {
  const settings = { ...usualSettings("blurred"), weight: 0.02, lambda: 1.5 };
  expect(writeSettings(settings)).toBe("blurred&weight=0.02&lambda=1.5");
  expect(readSettings(writeSettings(settings))).toEqual(settings);
  expect(() => readSettings("photo")).toThrow("one of signal, image, blurred");
  expect(() => readSettings("image&gamma=0")).toThrow(
    "gamma: it must be a number from 0.01 to 100",
  );
  expect(() => readSettings("image&size=3")).toThrow("its settings are weight,");
});

import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { seeded } from "../testing/arbitraries";
import { Requests } from "./requests";

function worker(patience = 300) {
  const [pending, asked, received] = [[], [], []];
  const requests = new Requests(globalThis, {
    ask({ n }) {
      // A worker drops its older work for a newer question.
      pending.splice(0).forEach((end) => end(null));
      return new Promise((end) => asked.push(n) && pending.push(end));
    },
    same: (a, b) => a.n === b.n,
    receive: ({ n }, answer, outdated) => received.push([n, answer, outdated]),
    patience: () => patience,
  });
  const answer = async (value) => {
    pending.shift()?.(value);
    await vi.advanceTimersByTimeAsync(0);
  };
  const want = (...ns) => ns.forEach((n) => requests.want({ n }));
  return { requests, pending, asked, received, answer, want };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("of the questions that wait, only the newest is sent", async () => {
  const { want, answer, asked, received } = worker();
  want(1, 2, 3);
  await answer("one");
  await answer("three");
  want(3);
  expect(asked).toEqual([1, 3]);
  expect(received).toEqual([
    [1, "one", true],
    [3, "three", false],
  ]);
});

test("going back to the question that was sent asks nothing more", async () => {
  const { want, answer, asked, received } = worker();
  want(1, 2, 1);
  await vi.advanceTimersByTimeAsync(1000);
  await answer("one");
  expect([asked, received]).toEqual([[1], [[1, "one", false]]]);
});

test("patience runs from the first outdating, and then the work is abandoned", async () => {
  const { want, answer, asked, received } = worker();
  want(1, 2);
  await vi.advanceTimersByTimeAsync(299);
  want(3);
  expect(asked).toEqual([1]);
  await vi.advanceTimersByTimeAsync(1);
  await answer("three");
  expect([asked, received]).toEqual([[1, 3], [[3, "three", false]]]);
});

test("with endless patience nothing is abandoned", async () => {
  const { want, asked } = worker(Infinity);
  want(1, 2);
  await vi.advanceTimersByTimeAsync(1e6);
  expect(asked).toEqual([1]);
});

test("a question lost with its worker is asked again only on a retry", async () => {
  const { want, answer, asked, requests } = worker();
  want(1);
  await answer(null);
  want(1);
  expect(asked).toEqual([1]);
  requests.retry();
  want(1);
  expect(asked).toEqual([1, 1]);
});

test("whatever happens, one question is under way at most, and the last is answered", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(1, 2, 3, "answer", "wait")), async (events) => {
      const { want, answer, pending, received } = worker();
      const all = [1, ...events];
      for (const event of all) {
        if (event === "answer") await answer("yes");
        else if (event === "wait") await vi.advanceTimersByTimeAsync(200);
        else want(event);
        expect(pending.length).toBeLessThanOrEqual(1);
      }
      while (pending.length > 0) await answer("yes");
      expect(received.at(-1)).toEqual([all.findLast(Number.isInteger), "yes", false]);
    }),
    seeded(200),
  ));

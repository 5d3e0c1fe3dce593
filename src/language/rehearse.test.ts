import { expect, test, vi } from "vitest";
import { rehearse } from "./rehearse";

test("after a rehearsal in another thread, compiling samples nothing and makes no trial", async () => {
  const [text, splitting] = [
    "min 1000 exp(x) + x^4\n50x >= 100",
    { placements: {}, scaling: true },
  ];
  const { findings } = structuredClone(rehearse(text, splitting));
  vi.resetModules();
  const costly = vi.fn();
  vi.doMock("../syntax/convex", () => ({ convexDomain: costly }));
  vi.doMock("./split/estimate", () => ({ estimate: costly }));
  vi.doMock("./split/scalingTrial", () => ({ scalingHelps: costly }));
  (await import("../math/findings")).adoptFindings(findings);
  const { compile, suggestedStart } = await import("./compile");
  expect(suggestedStart(compile(text, splitting)).x).toHaveLength(1);
  expect([findings.get("scaling").size, costly.mock.calls]).toEqual([1, []]);
});

import { unrolledCoast } from "virtual:unrolled-steps";
import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { apply, applyTransposed } from "../math/matrix";
import { range } from "../math/vector";
import { expectNear } from "../testing/reference";
import { Stepper } from "../methods/projectiveSplitting";
import { systemOf } from "../methods/system";

const systemOfSize = (p, q) =>
  systemOf(
    readDocument({
      A: { dim: p, kind: "l1Norm", weight: 0.3, z: range(p).map(Math.cos) },
      B: { dim: q, kind: "huber", delta: 0.7, r: range(q).map(Math.sin) },
      L: range(q).map((k) => range(p).map((i) => 3 * Math.sin(1 + 7 * k + 2.3 * i * i))),
    }).problem,
  );

function stateAfter(stepper, steps) {
  stepper.z.set(range(stepper.z.length).map((i) => 5 * Math.cos(3 * i)));
  [stepper.gamma.value, stepper.mu.value, stepper.lambda.value] = [0.37, 4.1, 1.6];
  for (let n = 0; n < steps; n++) {
    stepper.cut();
    stepper.findDuals();
    stepper.move();
  }
  stepper.nearEnd = 1e-3;
  const coasted = [stepper.coast(3), stepper.coast(1000)];
  const { z, points, normal, duals, tau, excess } = stepper;
  return [...coasted, ...z, ...points, ...normal, ...duals, tau, excess];
}

test("every unrolled step leaves the very bits that the loops leave", () => {
  for (const p of range(4, 1))
    for (const q of range(8, 1)) {
      const system = systemOfSize(p, q);
      expect(String(unrolledCoast(p, q))).not.toContain("for (let");
      expect(stateAfter(new Stepper(system, unrolledCoast(p, q)), 8)).toEqual(
        stateAfter(new Stepper(system), 8),
      );
    }
  expect(unrolledCoast(5, 1)).toBeUndefined();
});

test("an L that is only applied gives the same steps as its matrix", () => {
  const system = systemOfSize(3, 5);
  const L = {
    apply: (x, out) => out.set(apply(system.L, [...x])),
    adjoint: (v, out) => out.set(applyTransposed(system.L, [...v])),
  };
  expectNear(
    stateAfter(new Stepper({ ...system, L }), 8),
    stateAfter(new Stepper(system), 8),
    1e-12,
  );
});

// A method's own metric, as a quadratic form.
import type { Matrix } from "../math/matrix";
import { lastResults } from "../math/memo";
import { add, sub, type Vec } from "../math/vector";
import type { Operators } from "./system";
import type { Method } from "./text/method";
import { obstacleTo } from "./text/obstacle";
import { metricOf } from "./text/textStepper";

/** Null where the method does not apply. A figure asks for it at every frame. */
export const metricFor = lastResults(2, (method: Method, operators: Operators) =>
  obstacleTo(method, operators) ? null : metricOf(method, operators),
);

/** The matrix of a quadratic form along some vectors. */
export const gramOf = (squared: (vector: Vec) => number, basis: readonly Vec[]): Matrix =>
  basis.map((e) => basis.map((f) => (squared(add(e, f)) - squared(sub(e, f))) / 4));

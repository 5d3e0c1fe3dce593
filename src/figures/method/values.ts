// The numbers of one step, for any value of the method's text.
import { apply, applyTransposed } from "../../math/matrix";
import { addScaled, cellOf, dot, filled, scale, sub, type Vec } from "../../math/vector";
import { methodOf } from "../../methods/start";
import type { Value, Vector, VectorOf } from "../../methods/text/method";
import { calculate, scalarAt } from "../../methods/text/scalars";
import type { Side } from "../../problem/problem";
import { tracedAt, type Run } from "../../solver/run";
import type { Moment } from "../figure";

export type AtStep = Pick<Moment, "run" | "step" | "system">;
/** A number comes as a list of one. */
export type Values = (value: Value) => Vec;
export type Operation = VectorOf<"resolvent" | "solve" | "forward">;

/** Then the run has no values of the text's further state either. */
export const neverBegan = ({ status, iterations }: Run): boolean =>
  status === "failed" && iterations === 0;

/** Whether this is the step that could not be taken. */
export const hasFailed = ({ run, step }: AtStep): boolean =>
  run.status === "failed" && step.n === run.iterations;

/** The run keeps the named values and the operations. What lies between them is worked out again. */
export function valuesAt({ run, step, system }: AtStep): Values {
  const { traced, state } = methodOf(run.method);
  const known = new Map(tracedAt(run, step.n).map((entries, i) => [traced[i], entries]));
  known.set(state[0].now, step.x).set(state[1].now, step.v);
  const cell = (value: Value) => cellOf(valueOf(value)[0]);

  function workOut(value: Value): Vec {
    const out = cellOf();
    switch (value.type) {
      case "combination": {
        const { first, second } = value;
        const lead = scale(valueOf(first.of), cell(first.factor).value);
        return second ? addScaled(lead, cell(second.factor).value, valueOf(second.of)) : lead;
      }
      case "product":
        return (value.by === "L" ? apply : applyTransposed)(system.L, valueOf(value.of));
      case "inner":
        return [dot(valueOf(value.left), valueOf(value.right))];
      case "arithmetic":
        calculate(value.operation, out, cell(value.left), cell(value.right));
        return [out.value];
      case "function":
        calculate(value.name, out, cell(value.of), out);
        return [out.value];
      default:
        return value.space
          ? filled(value.space === "primal" ? system.p : system.q)
          : [scalarAt(value, system, step.parameters, step.n)];
    }
  }

  function valueOf(value: Value): Vec {
    const entries = known.get(value) ?? workOut(value);
    known.set(value, entries);
    return entries;
  }

  return valueOf;
}

/** The point (u, u*) of one side's graph that an operation finds, where the run tells it. */
export function graphPointOf(
  { run, step }: AtStep,
  valueOf: Values,
  operation: Operation,
  side: Side,
): [Vec, Vec] | null {
  if (methodOf(run.method).graphPoints[side] === (operation as Vector))
    return side === "A" ? [step.a, step.aStar] : [step.b, step.bStar];
  const [argument, result] = [valueOf(operation.of), valueOf(operation)];
  if (operation.type === "forward") return [argument, result];
  const { [side]: direct, [`${side}^-1` as const]: inverse, ...others } = operation.operator;
  const size = direct ?? inverse;
  if (!size || operation.type === "solve" || Object.keys(others).length > 0) return null;
  const rest = scale(sub(argument, result), 1 / valueOf(size)[0]);
  return direct ? [result, rest] : [rest, result];
}

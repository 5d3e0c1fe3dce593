// What there is to draw of a method's step, as far as its text alone tells.
import { perObject } from "../../math/memo";
import { isPapersMethod, methodOf } from "../../methods/start";
import { drivingOf } from "../../methods/text/driving";
import { isLiteral } from "../../methods/text/meaning";
import {
  sidesOf,
  type Method,
  type Multiple,
  type Projection,
  type StateVariable,
  type Value,
  type Vector,
  type VectorOf,
} from "../../methods/text/method";
import type { Syntax } from "../../methods/text/syntax";
import type { MethodSettings, Side } from "../../problem/problem";
import type { Space } from "../panes/terms";
import { asFound, stepLinesOf, type StepLine, type StepSymbol } from "./symbols";

export interface StepPoint {
  value: Vector;
  pane: Space;
  /** −1 for what the step finds when it begins. */
  phase: number;
  /** None for a resolvent's argument or result that the text does not name. */
  symbols: StepSymbol[];
  /** How such an argument is written. */
  written?: { syntax: Syntax; line: StepLine };
}

export interface Plan {
  method: Method;
  /** Each value once, in the order of the step. */
  points: StepPoint[];
  /** The phase that finds the last of the two graph points. */
  cutPhase: number;
  /** The step's move, where that is a projection on the half-space of its last graph points. */
  projection: Projection | null;
  /** Whether that is the relaxed projection of the iterate itself, as in (3.16). */
  projectsIterate: boolean;
  driving: StateVariable[];
}

/** The part of a sum that the rest is added to: x in both x − γy and γy + x. */
export const leadOf = ({ first, second }: VectorOf<"combination">): Multiple =>
  second && isLiteral(second.factor, 1) && !isLiteral(first.factor, 1) ? second : first;

/** b and a, of a vector that is written b − a. */
export function differenceIn(vector: Vector): [Vector, Vector] | null {
  if (vector.type !== "combination" || !vector.second) return null;
  const { first, second } = vector;
  return isLiteral(first.factor, 1) && isLiteral(second.factor, -1) ? [first.of, second.of] : null;
}

/** Whether a vector is like an operator's value, such as v* or L*v*, and not like its argument. */
export const multiplierTestOf = perObject((method: Method) => {
  const isMultiplier = perObject((vector: Vector): boolean => {
    switch (vector.type) {
      case "state": {
        const { first } = method.state.find(({ now }) => now === vector) ?? {};
        return first?.space ? isMultiplier(first) : vector.space === "dual";
      }
      case "combination":
        return isMultiplier(leadOf(vector).of);
      case "product":
        return isMultiplier(vector.of);
      case "forward":
        return true;
      case "resolvent":
        return Object.keys(vector.operator).join().includes("^-1");
      case "solve":
        return !vector.operator.A && vector.space === "dual";
      default:
        return vector.space === "dual";
    }
  });
  return isMultiplier;
});

/** The operator whose value a sum takes a step along. */
export const forwardSideOf = perObject((vector: Vector): Side | false => {
  if (vector.type === "product") return forwardSideOf(vector.of);
  if (vector.type !== "combination") return vector.type === "forward" && vector.side;
  const added = [vector.first, vector.second].find((part) => part !== leadOf(vector));
  const parts = added?.of.type === "combination" ? [added.of.first, added.of.second] : [added];
  return parts.map((part) => !!part && forwardSideOf(part.of)).find(Boolean) ?? false;
});

function partsOf(syntax: Syntax): Syntax[] {
  if (syntax.type === "call") return syntax.args;
  return "left" in syntax ? [syntax.left, syntax.right] : "of" in syntax ? [syntax.of] : [];
}

/** The argument of the call that begins at a place of the text. */
function argumentAt(syntax: Syntax, from: number): Syntax | undefined {
  if (syntax.type === "call" && syntax.from === from) return syntax.args.at(-1);
  return partsOf(syntax).flatMap((part) => argumentAt(part, from) ?? [])[0];
}

function pointsOf(method: Method): StepPoint[] {
  const isMultiplier = multiplierTestOf(method);
  const paneOf = (vector: Vector): Space =>
    vector.space === "primal" ? "primal" : isMultiplier(vector) ? "dual" : "image";
  const points = new Map<Value, StepPoint>();
  function add(value: Vector, phase: number, more: Partial<StepPoint> = {}): StepPoint {
    const point = points.get(value) ?? { value, pane: paneOf(value), phase, symbols: [], ...more };
    points.set(value, point);
    return point;
  }
  for (const { name, now } of method.state) if (now.space) add(now, -1).symbols.push(asFound(name));
  for (const line of stepLinesOf(method)) {
    for (const operation of line.operations) {
      const syntax = argumentAt(line.written.value, operation.span.from);
      if (operation.type === "resolvent")
        add(operation.of, line.phase, {
          pane: paneOf(operation),
          written: syntax && { syntax, line },
        });
      add(operation, line.phase);
    }
    line.values.forEach((value, i) => {
      if (value.space) add(value, line.phase).symbols.push(line.symbols[i]);
    });
  }
  return [...points.values()];
}

const planFor = perObject((method: Method): Plan => {
  const { state, graphPoints } = method;
  const [x, v] = state;
  const points = pointsOf(method);
  const moved = x.next?.type === "projected" ? x.next.projection : null;
  const isWhole = v.next?.type === "projected" && v.next.projection === moved;
  const isLast = moved?.graphPoints.A === graphPoints.A && moved.graphPoints.B === graphPoints.B;
  const projection = isWhole && isLast ? moved : null;
  return {
    method,
    points,
    cutPhase: Math.max(
      ...points.map(({ value, phase }) => (sidesOf(value).length > 0 ? phase : 0)),
    ),
    projection,
    projectsIterate:
      projection?.type === "project" && projection.x === x.now && projection.v === v.now,
    driving: drivingOf(method),
  };
});

/** Null for the paper's method, which has pictures of its own. */
export const planOf = (chosen: Pick<MethodSettings, "method">): Plan | null =>
  isPapersMethod(chosen) ? null : planFor(methodOf(chosen.method));

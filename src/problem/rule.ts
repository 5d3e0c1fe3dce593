// Schedules that depend on the run, such as "last·√(s/t) from 1 in [0.01, 100]". Proposition 3.5
// allows any γₙ and μₙ in [ε, 1/ε], so the bounds are what keeps a rule within it.
import { keyedCache } from "../math/memo";
import { clamp, type Cell } from "../math/vector";
import { plainFunction } from "../syntax/evaluate";
import { compileChoices, INPUTS, readFormula, usesInputs, type Formula } from "./choices";
import { LIMITS } from "./limits";
import { checkLength } from "./numberText";
import {
  described,
  PARAMETERS,
  type AnyParameter,
  type MethodParameter,
  type Schedule,
} from "./problem";
import { InputError, type Path } from "./inputError";
import { readNumber } from "./values";

export interface Rule {
  /** In n, and in the inputs `last`, `s` and `t`. */
  formula: Formula;
  first: number;
  least: number;
  most: number;
}

/** Turns the value of step n − 1 into that of step n, given that step's ‖s*‖ and ‖t‖. */
export type Adapt = (cell: Cell, n: number, norms: Float64Array) => void;

/** Longer steps shrink s* and let t grow. This is the geometric mean of the last step and √(s/t). */
export const BALANCING = "sqrt(last)*(s/t)^0.25 in [0.01, 100]";

const USUAL_BOUNDS: Record<MethodParameter["role"], [number, number]> = {
  step: [0.001, 1000],
  relaxation: [0.1, 1.9],
  number: [-LIMITS.magnitude, LIMITS.magnitude],
};

/** ‖s*‖, ||t|| and norm(s), which all mean the plain letter. */
const NORM = /(?:‖|\|\||norm\() ?([st])\*? ?(?:‖|\|\||\))/g;
export const CLAUSE = /,? ?(?<![a-z])(from|in|within)(?![a-z])/i;

function readBounds(text: string, path: Path): [number, number] {
  const ends = /^[[(]([^]*)[\])]$/.exec(text.trim())?.[1].split(text.includes(";") ? ";" : ",");
  if (ends?.length !== 2) throw new InputError(path, "write the bounds as in [0.01, 100]");
  const [least, most] = ends.map((end) => readNumber(end, path));
  if (least > most) throw new InputError(path, "the lower bound is above the upper one");
  return [least, most];
}

/** Null for a formula in n alone, without bounds. The caller checks that the bounds are allowed. */
export function parseRule(parameter: AnyParameter, text: string, path: Path): Rule | null {
  checkLength(text, path);
  const [written, ...clauses] = text.split(CLAUSE);
  const { name, symbol, role } = described(parameter);
  // A short name could be part of a function's, or be the rule's own s or t.
  const words = [symbol, name].filter((word) => /^\P{ASCII}$|^\p{L}{2}[\p{L}\d_]*$/u.test(word));
  const ownName = new RegExp(`(?<![a-z])(?:${[...words, "prev(?:ious)?"].join("|")})`, "gi");
  if (/cl(ip|amp)/i.test(text))
    throw new InputError(path, "give bounds after the formula, as in: last*s/t in [0.1, 10]");
  const plain = written.replace(NORM, "($1)").replace(ownName, "(last)");
  const formula = readFormula(plain, path);
  if (clauses.length === 0 && !usesInputs(formula)) return null;
  let first: number | undefined;
  let [least, most] = USUAL_BOUNDS[role];
  for (let i = 0; i < clauses.length; i += 2) {
    if (clauses[i].toLowerCase() === "from") first = readNumber(clauses[i + 1], path);
    else [least, most] = readBounds(clauses[i + 1], path);
  }
  if (first !== undefined && (first < least || first > most))
    throw new InputError(path, `its first value is outside its bounds [${least}, ${most}]`);
  return { formula, least, most, first: first ?? clamp(firstValue(formula), least, most) };
}

/** Step 0 has no step before it. A formula that needs none there has its own value, and any other 1. */
function firstValue(formula: Formula): number {
  const unknown = new Float64Array(INPUTS.length).fill(NaN);
  const value = plainFunction(compileChoices(formula, unknown))(0);
  return Number.isNaN(value) || (formula.type !== "choice" && usesInputs(formula)) ? 1 : value;
}

const rules = keyedCache<{ rule: Rule | null }>((LIMITS.pins + 1) * PARAMETERS.length);

/** The rule that a checked schedule is, if it is one. */
export const ruleOf = (parameter: AnyParameter, schedule: Schedule): Rule | null =>
  typeof schedule === "string"
    ? rules(`${described(parameter).name} ${described(parameter).role} ${schedule}`, () => ({
        rule: parseRule(parameter, schedule, []),
      })).rule
    : null;

/** Where the formula has no value, as for 0/0, the last one stays. */
export function compileRule({ formula, least, most }: Rule): Adapt {
  const inputs = new Float64Array(INPUTS.length);
  const evaluate = compileChoices(formula, inputs);
  return (cell, n, norms) => {
    inputs[0] = cell.value;
    inputs[1] = norms[0];
    inputs[2] = norms[1];
    cell.value = n;
    evaluate(cell);
    cell.value = Number.isNaN(cell.value) ? inputs[0] : Math.max(least, Math.min(cell.value, most));
  };
}

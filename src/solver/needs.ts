// A method's `needs`, one inequality at a time, as the map draws them and tuning keeps to them.
import { perObject } from "../math/memo";
import { range } from "../math/vector";
import { blocksLeftOut } from "../methods/blocks/activation";
import { isPapersMethod, methodOf, parametersOf } from "../methods/start";
import type { Operators } from "../methods/system";
import { ancestryOf, type Condition, type Method } from "../methods/text/method";
import { judge, type ParameterValues } from "../methods/text/scalars";
import { symbolOf } from "../methods/text/tokens";
import type { MethodSettings } from "../problem/problem";
import { ruleOf } from "../problem/rule";
import { brokenHypothesis, scheduleTable } from "../problem/schedule";
import type { Span } from "../syntax/tree";

export interface Inequality {
  /** With two sides. */
  condition: Condition;
  /** In plain text, as in "γσ‖L‖²", "<" and "1". */
  words: [left: string, relation: string, right: string];
  /** Which side holds the parameters. */
  subject: 0 | 1;
  /** The parameters in it. */
  names: string[];
  /** Whether it has ‖L‖ or another constant of the problem. */
  hasConstant: boolean;
}

/** "γσ‖L‖²" for "gamma sigma ‖L‖^2". */
const plainText = ({ text }: Method, { from, to }: Span) =>
  text
    .slice(from, to)
    .replace(/\p{L}[\p{L}\d_]*/gu, symbolOf)
    .replace(/\^2(?![\d.])/g, "²")
    .replace(/(?<=[α-ω\d])\s+(?=[α-ω‖(])/g, "")
    .replaceAll(" - ", " − ");

export const inequalitiesOf = perObject((method: Method): Inequality[] =>
  method.conditions.flatMap((chain) => {
    if ("side" in chain) return [];
    return chain.relations.map((relation, i): Inequality => {
      const sides = chain.sides.slice(i, i + 2);
      const [left, right] = sides.map((side) => [...ancestryOf([side])]);
      const all = [...left, ...right];
      const word = (side: number) => plainText(method, chain.written.sides[i + side]);
      return {
        condition: { ...chain, sides, relations: [relation] },
        words: [word(0), relation.replace("<=", "≤").replace(">=", "≥"), word(1)],
        subject: left.some(({ type }) => type === "parameter") ? 0 : 1,
        names: [...new Set(all.flatMap((one) => (one.type === "parameter" ? one.name : [])))],
        hasConstant: all.some(({ type }) => type === "constant"),
      };
    });
  }),
);

/** The parameters at step n. A rule's is NaN, since only its run can tell. */
export const valuesAtStep = (operators: Operators, settings: MethodSettings, n = 0) =>
  Object.fromEntries(
    parametersOf(operators, settings).map(({ schedule, ...parameter }) => {
      const table = ruleOf(parameter, schedule) ? [NaN] : scheduleTable(schedule, n);
      return [parameter.name, table[n % table.length]];
    }),
  ) satisfies ParameterValues;

/** A schedule is held to the conditions for this many steps. */
const JUDGED_STEPS = 24;

/** Whether the run is known to break a condition of its method's theorem. */
export function isOutsideTheorem(
  operators: Operators,
  settings: MethodSettings,
  maxIterations: number,
): boolean {
  const parameters = parametersOf(operators, settings);
  if (isPapersMethod(settings)) {
    const { A, B } = operators;
    const { activation } = settings;
    return (
      (!!activation && blocksLeftOut(activation, A.length, A.length + B.length).length > 0) ||
      parameters.some(({ role, schedule }) =>
        brokenHypothesis(role === "relaxation" ? "lambda" : "gamma", schedule, maxIterations),
      )
    );
  }
  const varies = parameters.some(({ schedule }) => typeof schedule !== "number");
  return range(varies ? Math.min(JUDGED_STEPS, maxIterations + 1) : 1).some((n) => {
    const values = valuesAtStep(operators, settings, n);
    return methodOf(settings.method).conditions.some(
      (condition) => judge(condition, operators, values, n).met === false,
    );
  });
}

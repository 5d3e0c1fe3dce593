// The operator of a complementarity problem or a variational inequality, in the order of x.
import { range } from "../../math/vector";
import { Refusal } from "../../syntax/tree";
import { tuple } from "../read/paper/operators/signs";
import type { Pair } from "../read/paper/operators/variational";
import { isAffine, isConstant, type Sum } from "./algebra";
import { column, sizeText, type Value } from "./arrays";
import type { Evaluator } from "./evaluator";
import type { EvaluatedField } from "./inclusion";
import type { Scope } from "./indexing";
import { onlyCoordinate } from "./terms";

export interface EvaluatedPair extends Pair {
  variables: Value;
  components: Value;
}

export function evaluatedPair(
  pair: Pair,
  evaluator: Evaluator,
  scope: Pick<Scope, "mustHave">,
): EvaluatedPair {
  const [components, variables] = [evaluator.value(pair.field), evaluator.value(pair.point)];
  const size = components.entries.length;
  if (variables.unsized && size > 1) scope.mustHave(variables.unsized, size);
  return { ...pair, variables, components };
}

export function pairedField(
  pairs: readonly EvaluatedPair[],
  names: readonly string[],
): EvaluatedField {
  const entries = new Map<number, Sum>();
  for (const { point, field, variables, components } of pairs) {
    const [first] = components.entries;
    const size = variables.entries.length;
    if (components.entries.length !== size && !components.entries.every(isConstant))
      throw new Refusal(
        `this is ${sizeText(components)}, and its variable is ${sizeText(variables)}`,
        field,
      );
    variables.entries.forEach((entry, k) => {
      const i = onlyCoordinate(entry);
      if (!isAffine(entry) || entry.linear[i] !== 1 || entry.constant !== 0)
        throw new Refusal("this must be a variable, or a list of variables", point);
      if (entries.has(i)) throw new Refusal(`${names[i]} is paired twice`, point);
      entries.set(i, components.entries[k] ?? first);
    });
  }
  const alone = names.find((_, i) => !entries.has(i));
  if (alone)
    throw new Refusal(
      `${alone} has no value, and no component of the operator belongs to it`,
      pairs[0].field,
    );
  const place = ({ variables }: EvaluatedPair) => onlyCoordinate(variables.entries[0]);
  const node = tuple(pairs.toSorted((a, b) => place(a) - place(b)).map(({ field }) => field));
  return { sign: 1, node, value: column(range(names.length).map((i) => entries.get(i) as Sum)) };
}

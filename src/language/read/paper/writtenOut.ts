// An outline in which every call of a defined function is replaced by its formula.
import type { Chain } from "./chains";
import type { Definition } from "./constraintParser";
import { callExpander } from "./definedFunctions";
import type { Application, StatedOperator } from "./operators/applications";
import type { Outline } from "./outline";

export function writtenOut(
  outline: Outline,
  all: ReadonlyMap<string, Definition>,
  functions: ReadonlySet<string>,
): Outline {
  const expanded = callExpander(all, functions);
  const ofChain = <Own extends Chain>(chain: Own): Own => ({
    ...chain,
    lists: chain.lists.map((list) => list.map((node) => expanded(node))),
  });
  const ofApplication = (one: Application): Application => ({
    ...one,
    operator: ofOperator(one.operator),
    factor: expanded(one.factor),
    argument: expanded(one.argument),
  });
  function ofOperator(one: StatedOperator): StatedOperator {
    if (one.type === "inverse") return { ...one, of: ofOperator(one.of) };
    if (one.type === "parallel")
      return { ...one, parts: [ofOperator(one.parts[0]), ofOperator(one.parts[1])] };
    return {
      ...one,
      body: one.body && expanded(one.body),
      constraints: one.constraints.map(ofChain),
      applications: one.applications.map(ofApplication),
    };
  }
  const { body, equation, constraints, definitions, applications, pairs, auxiliaries, asOneSum } =
    outline;
  return {
    ...outline,
    body: body && expanded(body),
    equation: equation && ofChain(equation),
    constraints: constraints.map(ofChain),
    definitions: new Map(
      [...definitions].map(([name, one]) => [name, { ...one, value: expanded(one.value) }]),
    ),
    applications: applications?.map(ofApplication),
    pairs: pairs?.map(({ point, field }) => ({ point, field: expanded(field) })),
    auxiliaries: auxiliaries?.map(({ name, like }) => ({ name, like: expanded(like) })),
    asOneSum: asOneSum && writtenOut(asOneSum, all, functions),
  };
}

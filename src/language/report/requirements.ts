// What a text requires of its variables, one relation at a time, so that any few can be tried alone.
import { filled } from "../../math/vector";
import { buildOperator } from "../../operators/kinds";
import { LIMITS } from "../../problem/limits";
import type { Inclusion } from "../../problem/problem";
import type { Span } from "../../syntax/tree";
import { isAffine, padded } from "../analyse/algebra";
import { extentsOf } from "../analyse/constraints";
import type { Model } from "../analyse/model";
import { Impossible } from "../analyse/operations";
import { regionOf, type Region } from "../analyse/sets";
import type { Condition, Face, Term } from "../analyse/terms";
import { blockOfB, tidiedFields } from "../split/blocks";

type Restriction = Pick<Term, "core" | "rows">;

/** One relation with all its entries, or the domain of one term. */
export interface Requirement {
  label: string;
  spans: readonly Span[];
  conditions: readonly Condition[];
  domainOf?: Restriction;
}

const NO_EXTENT: [number, number] = [-Infinity, Infinity];

const blockOf = (restriction: Restriction) =>
  blockOfB(restriction, filled(restriction.rows.length, 1), 1);

/** In the order of the text. A chain or a list gives one for each of its relations. */
export function relationsOf({ terms }: Model): Requirement[] {
  const relations = new Map<string, Requirement>();
  for (const condition of terms.flatMap(({ conditions }) => conditions)) {
    const { label, span } = condition;
    const key = `${span.from} ${span.to} ${label}`;
    const conditions = [...(relations.get(key)?.conditions ?? []), condition];
    relations.set(key, { label, spans: [span], conditions });
  }
  return [...relations.values()].sort((a, b) => a.spans[0].from - b.spans[0].from);
}

/** The terms that confine their argument with no relation written, as log x does. */
export const domainsOf = ({ terms }: Model): Requirement[] =>
  terms.flatMap((term) => {
    if (term.conditions.length > 0 || term.core.type === "linear") return [];
    const { operator, dim } = blockOf(term);
    const label = term.role === "constraint" ? term.label : `the domain of ${term.label}`;
    return buildOperator(operator, dim).domain
      ? { label, spans: term.spans, conditions: [], domainOf: term }
      : [];
  });

const boundOf = ({ linear, level, isEquation }: Face): Restriction => ({
  core: { type: "bounds", lower: [isEquation ? level : -Infinity], upper: [level] },
  rows: [{ linear, constant: 0 }],
});

/** The problem whose feasible points are those that meet the requirements. */
export function feasibilityProblem(
  { coordinates: names }: Model,
  requirements: readonly Requirement[],
): Inclusion {
  const dim = names.length;
  const comparisons = requirements.flatMap(({ conditions }) => conditions);
  // x² ≥ 4 is convex only beside a bound on x. Without that bound it is left out, which adds no conflict.
  const extent = comparisons.every(({ g }) => isAffine(g))
    ? () => NO_EXTENT
    : extentsOf([{ comparisons }], dim);
  function regionAmongThese({ g, isEquation }: Condition): Region {
    try {
      return regionOf(g, isEquation, { dim, names, extent });
    } catch (error) {
      if (error instanceof Impossible) return [];
      throw error;
    }
  }
  const restrictions = [
    ...comparisons
      .map(regionAmongThese)
      .flatMap((region) =>
        Array.isArray(region)
          ? region.filter(({ level }) => level < LIMITS.noBound).map(boundOf)
          : region,
      ),
    ...requirements.flatMap(({ domainOf }) => domainOf ?? []),
  ];
  return {
    A: [{ dim, operator: { kind: "zero" }, shift: filled(dim) }],
    B: restrictions.map(blockOf),
    L: restrictions.flatMap(({ rows }) =>
      rows.map(({ linear }) => tidiedFields(padded(linear, dim))),
    ),
  };
}

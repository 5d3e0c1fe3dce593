// The handles of a typed problem: each stands for numbers of the text, and rewrites them.
import { perObject } from "../../math/memo";
import { zeroOf } from "../../math/roots";
import { significant } from "../../math/rounding";
import { filled, isZero, replaced, scale, type Vec } from "../../math/vector";
import type { Edit } from "../../problem/edit";
import type { Problem } from "../../problem/problem";
import type { TypedHandle } from "../../problem/source";
import {
  argumentsOf,
  isAffine,
  padded,
  valueAt,
  type Affine,
  type Origin,
  type WeightedAtom,
  type Sum,
} from "../analyse/algebra";
import type { Compiled } from "../compile";
import { tidied } from "../analyse/curves";
import { rewriteNumber, setText } from "./edits";
import { compiledOf } from "./interpretation";
import { onlyCoordinate } from "../analyse/terms";

/** A number that follows from a drag, such as a radius squared, is written with this many digits. */
const DIGITS = 6;

/** The edit that changes each origin's constant by the amount beside it. */
function rewriting(text: string, changes: readonly [Origin, number][]): Edit {
  const ordered = [
    ...new Map(changes.map((change) => [change[0].span.from, change])).values(),
  ].sort(([a], [b]) => b.span.from - a.span.from);
  const rewritten = ordered.reduce((result, [{ span, value, factor, squared }, change]) => {
    const next = squared
      ? Math.sqrt(Math.max(0, value * value + change / factor))
      : value + change / factor;
    return rewriteNumber(
      result,
      span,
      Math.abs(next) < 1e-9 * Math.abs(value) ? 0 : significant(next, DIGITS),
    );
  }, text);
  return setText(rewritten, { hold: true });
}

/** The point at which all the rows are 0, where each is one variable less a number. */
function centerOf(rows: readonly Affine[]): { coordinates: Vec; center: Vec } | null {
  const coordinates = rows.map(onlyCoordinate);
  if (rows.length === 0 || coordinates.includes(-1) || new Set(coordinates).size < rows.length)
    return null;
  return {
    coordinates,
    center: rows.map(({ linear, constant }, k) => tidied(-constant / linear[coordinates[k]])),
  };
}

const isRound = ({ atom }: WeightedAtom) =>
  ["square", "abs", "norm2", "normInf", "huber"].includes(atom.type);

const handles = perObject(({ model }: Compiled): TypedHandle[] => {
  const { text, terms, objective } = model;
  const dim = model.coordinates.length;

  function centerHandle(term: string, name: string, parts: readonly WeightedAtom[]): TypedHandle[] {
    const rows = parts.every(isRound) ? parts.flatMap(({ atom }) => argumentsOf(atom)) : [];
    const found = centerOf(rows);
    if (!found || !rows.some(({ origin }) => origin)) return [];
    const move = (to: Vec) =>
      rewriting(
        text,
        rows.flatMap(({ linear, origin }, k): [Origin, number][] =>
          origin ? [[origin, (found.center[k] - to[k]) * linear[found.coordinates[k]]]] : [],
        ),
      );
    return [{ type: "center", term, name: `centre of ${name}`, ...found, move }];
  }

  function levelHandle(term: string, name: string, g: Sum): TypedHandle[] {
    const { origin } = g;
    if (!origin) return [];
    if (isAffine(g)) {
      if (isZero(g.linear) || origin.squared) return [];
      const [normal, offset] = [
        scale(padded(g.linear, dim), -1 / origin.factor).map(tidied),
        tidied(g.constant / origin.factor),
      ];
      return [
        {
          type: "line",
          term,
          name,
          normal,
          offset,
          move: (to) => rewriting(text, [[origin, (to - offset) * origin.factor]]),
        },
      ];
    }
    const found =
      g.parts.every(isRound) &&
      isZero(g.linear) &&
      centerOf(g.parts.flatMap(({ atom }) => argumentsOf(atom)));
    if (!found) return [];
    const { coordinates, center } = found;
    const excess = (radius: number) =>
      valueAt(
        g,
        replaced(filled(dim), coordinates, center.with(0, center[0] + Math.max(0, radius))),
      );
    const radius = excess(0) < 0 ? tidied(zeroOf(excess, 1)) : 0;
    if (!Number.isFinite(radius)) return [];
    return [
      {
        type: "radius",
        term,
        name: `radius of ${name}`,
        coordinates,
        center,
        radius,
        move: (to) => rewriting(text, [[origin, -excess(to)]]),
      },
    ];
  }

  return terms.flatMap(({ id, label, spans, conditions, role }) => {
    if (role === "constraint")
      return conditions.flatMap(({ g, label }) => [
        ...centerHandle(id, label, g.parts),
        ...levelHandle(id, label, g),
      ]);
    const isOwn = ({ written }: WeightedAtom) =>
      spans.some(({ from, to }) => written && written.node.from >= from && written.node.to <= to);
    return centerHandle(id, label, objective?.parts.filter(isOwn) ?? []);
  });
});

export function handlesOf(problem: Problem): readonly TypedHandle[] {
  const compiled = compiledOf(problem);
  return compiled ? handles(compiled) : [];
}

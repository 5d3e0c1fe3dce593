// From the summands of "solve 0 in …" to terms.
import { counted } from "../../math/numerals";
import { texOf } from "../../math/tex";
import { filled, isZero, range } from "../../math/vector";
import { functionOf } from "../../syntax/evaluate";
import { VARIABLE, type Expression } from "../../syntax/expression";
import { monotonicityFault } from "../../syntax/monotone";
import { formulaTex } from "../../syntax/tex";
import { Refusal, type Node } from "../../syntax/tree";
import {
  allArguments,
  argumentsOf,
  constant,
  coordinatesOf,
  isAffine,
  lifted,
  padded,
  single,
  times,
  total,
  type WeightedAtom,
  type Sum,
} from "./algebra";
import { isScalar, sizeText, type Value } from "./arrays";
import type { Setting } from "./bundles";
import { checkedText } from "./convexCurve";
import { asCurves, formulaText, line, substituted } from "./curves";
import { fallingDirection, monotonyEvidence, pointText } from "./evidence";
import { ungrouped, type Summand } from "../read/nodes";
import { objectiveTerms } from "./objective";
import { unitRows, type Core, type Term, type Wording } from "./terms";
import { affineTex, nameTex } from "../report/tex";
import { wordingOf } from "./wording";

export interface EvaluatedField extends Summand {
  value: Value;
}

/** sign(t) is ∂|t|, which has the whole interval [−1, 1] at 0. */
function asSubdifferential(part: WeightedAtom): WeightedAtom {
  const { atom } = part;
  if (
    atom.type !== "curve" ||
    atom.f.type !== "call" ||
    atom.f.name !== "sign" ||
    atom.f.of !== VARIABLE
  )
    return part;
  const [slope, more] = atom.of.linear.filter(Boolean);
  if (more) return part;
  return {
    ...part,
    atom: { type: "subdifferential", inner: single({ type: "abs", of: atom.of }, 1 / slope) },
  };
}

const differentiated = (tex: string) => `\\partial\\big(${tex}\\big)`;

const isSubdifferential = ({ atom }: WeightedAtom) => atom.type === "subdifferential";

function subdifferentialTerms(field: readonly Sum[], body: Node, setting: Setting): Term[] {
  const parts = [
    ...new Map(
      field
        .flatMap(({ parts }) => parts.filter(isSubdifferential))
        .map((part) => [part.atom, part]),
    ).values(),
  ];
  return parts.flatMap(({ atom, weight, written }) => {
    if (atom.type !== "subdifferential") return [];
    const node = written?.node ?? body;
    const weightIn = (i: number) => field[i].parts.find((part) => part.atom === atom)?.weight;
    const own = coordinatesOf(allArguments(atom.inner));
    const isBroadcast =
      field.every((_, i) => weightIn(i) === weight) &&
      node.type === "call" &&
      !/^s(i?gn)$/.test(node.name);
    if (
      !isBroadcast &&
      field.some((_, i) => weightIn(i) !== (own.includes(i) ? weight : undefined))
    )
      throw new Refusal(
        "this must be added to the component of each variable in it, with one factor",
        node,
      );
    const isSign = node.type === "call" && /^s(i?gn)$/.test(node.name);
    const inside = node.type === "call" && !isSign ? ungrouped(node.args[0]) : node;
    const terms = objectiveTerms(
      [{ sign: weight, node: inside, value: times(atom.inner, weight) }],
      setting,
    );
    return terms.map((term) =>
      isSign
        ? term
        : {
            ...term,
            label: `∂(${term.label})`,
            tex: differentiated(term.tex),
            workedTex: (numbers) => differentiated(term.workedTex(numbers)),
          },
    );
  });
}

export function inclusionTerms(
  summands: readonly EvaluatedField[],
  body: Node,
  setting: Setting,
): Term[] {
  const { text, space } = setting;
  const { dim, names } = space;
  for (const { value, node } of summands) {
    const isSet =
      isScalar(value) &&
      value.entries[0].parts.every(isSubdifferential) &&
      isZero(value.entries[0].linear);
    if (value.entries.length !== dim && !isSet)
      throw new Refusal(
        `the operator needs one component for each of ${counted(dim, "variable")} (${names.join(", ")}), and this is ${sizeText(value)}`,
        node,
      );
  }
  const entry = ({ value }: EvaluatedField, i: number) => value.entries[isScalar(value) ? 0 : i];
  const field = range(dim).map((i) => {
    const component = total(summands.map((summand) => entry(summand, i)));
    return {
      ...component,
      parts: component.parts.filter(({ weight }) => weight !== 0).map(asSubdifferential),
    };
  });
  const smooth = field.map((component) => ({
    ...component,
    parts: component.parts.filter((part) => !isSubdifferential(part)),
  }));
  const refusal = (node: Node, why: string) => {
    const evidence = monotonyEvidence(smooth, space);
    return new Refusal(
      evidence
        ? `the operator is not monotone: ${evidence}`
        : `this is not of a form that can be split here: ${why}`,
      node,
    );
  };
  const term = (
    wording: Wording,
    role: Term["role"],
    core: Core,
    rows: Term["rows"],
    linearPart = filled(dim),
  ): Term => ({ ...wording, role, core, rows, linearPart, constant: 0, conditions: [] });

  const matrix = field.map(({ linear }) => padded(linear, dim));
  const curves = smooth.flatMap(({ parts }, i) => {
    if (parts.length === 0) return [];
    const node = parts[0].written?.node ?? body;
    const [row] = unitRows([i], dim);
    const found =
      coordinatesOf(parts.flatMap(({ atom }) => argumentsOf(atom))).every((j) => j === i) &&
      asCurves([{ ...constant(0), parts }]);
    if (!found)
      throw refusal(
        node,
        `a component may be nonlinear only in its own variable, here ${names[i]}. Write a gradient as ∂ of its function`,
      );
    const own = substituted(found.formulas[0], line(found.of.linear[i], found.of.constant));
    // x + sin x rises, though sin x does not.
    const withSlope: Expression = {
      type: "binary",
      operation: "+",
      left: own,
      right: line(matrix[i][i], 0),
    };
    const faults = [own, withSlope].map((f) => (checkedText(f), monotonicityFault(functionOf(f))));
    if (faults[0] && faults[1])
      throw refusal(
        node,
        `as a function of x, ${faults[1]}. Write it as ∂ of a convex function, which may have a domain and kinks`,
      );
    const f = faults[0] ? withSlope : own;
    if (faults[0]) matrix[i][i] = 0;
    const nodes = [...new Set(parts.map(({ written }) => written?.node ?? body))];
    const tex = formulaTex(f, nameTex(names[i].normalize("NFKC")));
    const wording = {
      ...wordingOf(
        text,
        nodes.map((node) => ({ sign: 1, node })),
      ),
      tex,
      workedTex: () => tex,
      label: formulaText(f).replace(/\bx\b/g, names[i]),
    };
    return [term(wording, "objective", { type: "formula", weight: 1, f }, [row])];
  });

  const direction = fallingDirection(matrix);
  if (direction) {
    if (curves.length > 0) throw refusal(body, "its linear part must be monotone by itself");
    throw new Refusal(
      `the operator is not monotone: it points backward along the direction ${pointText(space, range(dim), direction)}`,
      body,
    );
  }
  const offset = field.map(({ constant }) => constant);
  const affine = summands.filter(({ value }) => value.entries.every(isAffine));
  const isAsWritten = range(dim).every((i) => {
    const { linear, constant } = total(affine.map((summand) => lifted(entry(summand, i))));
    return (
      constant === offset[i] && padded(linear, dim).every((value, j) => value === matrix[i][j])
    );
  });
  const rowsTex = matrix.map((linear, i) =>
    texOf(affineTex({ linear, constant: offset[i] }, names)),
  );
  const matrixTex = dim > 1 ? `(${rowsTex.join(",\\; ")})` : rowsTex[0];
  const wording = isAsWritten
    ? wordingOf(text, affine)
    : {
        ...wordingOf(text, summands),
        label: "the affine part",
        tex: matrixTex,
        workedTex: () => matrixTex,
      };
  const terms = [...curves, ...subdifferentialTerms(field, body, setting)];
  if (!isZero(matrix.flat()))
    terms.unshift(
      term(wording, "objective", { type: "affine", matrix, offset }, unitRows(range(dim), dim)),
    );
  else if (!isZero(offset))
    terms.push(
      term(wording, "linear", { type: "linear" }, [{ linear: offset, constant: 0 }], offset),
    );
  return terms;
}

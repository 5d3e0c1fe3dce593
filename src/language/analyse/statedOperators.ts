// From the operators that a text states to terms. Each is compiled to blocks on a space of its own,
// and its argument becomes their rows of L, so the splitting is the one that was written.
import { counted } from "../../math/numerals";
import { dot, filled, isZero, maxAbs, range, sum, type Vec } from "../../math/vector";
import type { OperatorSpec } from "../../operators/types";
import { LIMITS } from "../../problem/limits";
import type { Block, Side } from "../../problem/problem";
import { Refusal, spanning, type Node } from "../../syntax/tree";
import { descendants, literal, namesIn } from "../read/nodes";
import type { Application, StatedOperator } from "../read/paper/operators/applications";
import { freshName } from "../read/paper/operators/convolutions";
import { bracketed, joined, named, tuple } from "../read/paper/operators/signs";
import type { Outline } from "../read/paper/outline";
import { plainName, summandTex } from "../report/tex";
import { texOf } from "../../math/tex";
import { sidesOf, split } from "../split/split";
import {
  constant,
  isAffine,
  isConstant,
  minus,
  padded,
  ROUNDING,
  times,
  total,
  type Sum,
} from "./algebra";
import { isScalar, sizeText, type Value } from "./arrays";
import type { Evaluator } from "./evaluator";
import type { Scope } from "./indexing";
import type { Model } from "./model";
import { onlyCoordinate, type Term } from "./terms";
import { entryNames } from "./variables";
import { excerpt, shortened, wordingOf } from "./wording";

type Formula = Extract<StatedOperator, { type: "formula" }>;

export interface EvaluatedApplication extends Application {
  factorValue: Value;
  rows: readonly Sum[];
}

/** One block, and what feeds it. */
interface Piece {
  /** Plain text. */
  label: string;
  operator: OperatorSpec;
  rows: Sum[];
  /** A constant that goes with it, as a linear function of x. */
  pull: Sum;
  side?: Side;
  /** Empty where it only continues the piece before it. */
  tex: string;
}

const starred = (tex: string) => tex.replaceAll("^{\\top}", "^{*}");
const texOfNode = (node: Node) => starred(texOf(summandTex(node, 1)));
const combination = (factors: Vec, rows: readonly Sum[]) =>
  total(factors.map((factor, k) => times(rows[k], factor)));

/** `modelOf` analyses an outline of the same text. */
export class StatedOperators {
  /** The plain names of the auxiliary coordinates, which follow those of the text's variables. */
  readonly auxiliaries: string[] = [];
  readonly remarks: string[] = [];
  private names: readonly string[] = [];
  private readonly sizes = new Map<StatedOperator, number>();
  private readonly text: string;
  private readonly outline: Outline;
  private readonly modelOf: (outline: Outline) => Model;

  constructor(text: string, outline: Outline, modelOf: (outline: Outline) => Model) {
    this.text = text;
    this.outline = outline;
    this.modelOf = modelOf;
  }

  /** The inclusion 0 ∈ weight·T(y), for a y of this size or of the one that T itself tells. */
  private modelOfFormula(formula: Formula, weight: number, size?: number): Model {
    const { parameters, written, body, applications, constraints } = formula;
    const { definitions, tokens } = this.outline;
    const span = spanning(written, written);
    const weighted = (node: Node) =>
      weight === 1 ? node : joined("", literal(weight, node), bracketed(node));
    const declared = formula.size ?? (size && size > 1 ? literal(size, span) : null);
    const sizes = parameters.length > 1 ? [] : declared ? [declared] : size ? [] : null;
    // The parameters are variables even where the operator does not depend on them.
    const mention =
      parameters.length > 0 &&
      joined("", literal(0, span), tuple(parameters.map((name) => named(name, span))));
    const field = body && weighted(body);
    return this.modelOf({
      ...this.outline,
      goalSpan: span,
      body: field && mention ? joined("+", field, mention) : mention || field,
      applications: applications.map((one) => ({ ...one, factor: weighted(one.factor) })),
      pairs: undefined,
      constraints: constraints.map((chain) => ({ label: null, loops: [], ...chain })),
      declarations: new Map(parameters.map((name) => [name, { sizes, ...span }])),
      definitions: new Map([...definitions].filter(([name]) => !parameters.includes(name))),
      tokens: tokens.filter(({ text }) => !parameters.includes(text)),
      remarks: [],
    });
  }

  /** 1 where it acts on vectors of any length. */
  private ownSize(operator: StatedOperator): number {
    if (operator.type === "inverse") return this.ownSize(operator.of);
    if (operator.type === "parallel")
      return Math.max(...operator.parts.map((part) => this.ownSize(part)));
    if (!this.sizes.has(operator))
      try {
        const { variables } = this.modelOfFormula(operator, 1);
        const own = variables.filter(
          ({ name }) => operator.parameters.length === 0 || operator.parameters.includes(name),
        );
        this.sizes.set(operator, sum(own.map(({ coordinates }) => coordinates.length)));
      } catch (refusal) {
        // If that was not for want of a size, it is refused again when it has one.
        if (!(refusal instanceof Refusal)) throw refusal;
        this.sizes.set(operator, 1);
      }
    return this.sizes.get(operator) as number;
  }

  evaluated(evaluator: Evaluator, scope: Pick<Scope, "mustHave">): EvaluatedApplication[] {
    return (this.outline.applications ?? []).map((application) => {
      const { entries, unsized } = evaluator.value(application.argument);
      const size = unsized?.length ? this.ownSize(application.operator) : 1;
      if (unsized && size > 1) scope.mustHave(unsized, size);
      return { ...application, rows: entries, factorValue: evaluator.value(application.factor) };
    });
  }

  private auxiliary(size: number): Sum[] {
    const known = this.names.length + this.auxiliaries.length;
    if (known + size >= LIMITS.coordinates)
      throw new Refusal(
        `with its auxiliary variables this passes the limit of ${LIMITS.coordinates} coordinates`,
        this.outline.goalSpan,
      );
    const taken = [
      ...this.outline.tokens.map(({ text }) => text),
      ...this.names,
      ...this.auxiliaries,
    ];
    this.auxiliaries.push(...entryNames(freshName(taken), size > 1 ? [size] : []).map(plainName));
    return range(size, known).map((i) => ({ ...constant(0), linear: filled(i + 1).with(i, 1) }));
  }

  private nameOf(rows: readonly Sum[]): string {
    const name = [...this.names, ...this.auxiliaries][onlyCoordinate(rows[0])];
    return name.normalize("NFKC").replace(/\d+$/, "");
  }

  private label({ written }: StatedOperator): string {
    return excerpt(this.text, written).replace(/\b(square|Box)\b/g, "□");
  }

  /** The pieces of weight·T(rows). */
  private formulaPieces(formula: Formula, rows: readonly Sum[], weight: number): Piece[] {
    const { parameters, written } = formula;
    const model = this.modelOfFormula(formula, weight, rows.length);
    const stranger = model.variables.find(
      ({ name }) =>
        parameters.length > 0 &&
        !parameters.includes(name) &&
        !parameters.includes(name.replace(/\d+$/, "")),
    );
    if (stranger)
      throw new Refusal(`${plainName(stranger.name)} has no value in this operator`, written);
    const size = sum(model.variables.map(({ coordinates }) => coordinates.length));
    if (size !== rows.length)
      throw new Refusal(
        `this acts on ${counted(size, "coordinate")}, and is given ${rows.length}`,
        written,
      );
    const label = excerpt(this.text, formula.source);
    const hidden = model.coordinates.length - size;
    const args = [...rows, ...(hidden > 0 ? this.auxiliary(hidden) : [])];
    if (hidden > 0)
      this.remarks.push(
        `${this.label(formula)} is recast with the auxiliary variable ${this.nameOf(args.slice(size))}, which the answer leaves out.`,
      );

    const sides = sidesOf(model, Object.fromEntries(model.terms.map(({ id }) => [id, "A"])));
    const { A, B, L } = split(model, sides, { objective: 1, rows: filled(LIMITS.coordinates, 1) });
    const placed = (blocks: readonly Block[]) => {
      let first = 0;
      return blocks.map((block) => ({
        ...block,
        places: range(block.dim, (first += block.dim) - block.dim),
      }));
    };
    const isSum = sides.includes("B");
    const isUsed = (i: number) =>
      model.terms.some(({ rows }, k) => sides[k] === "A" && rows.some(({ linear }) => linear[i]));
    const own = placed(A)
      .filter(({ places }) => !isSum || places.some(isUsed))
      .map(({ operator, shift, places }): Piece => {
        const rows = places.map((i) => args[i]);
        return {
          label,
          operator,
          rows,
          pull: times(combination(shift, rows), -1),
          tex: "",
          side: places[0] < size ? undefined : "A",
        };
      });
    if (!isSum) return own;
    const others = placed(B).map(({ operator, shift, places }): Piece => {
      const rows = places.map((k, j) => minus(combination(L[k], args), constant(shift[j])));
      return { label, operator, rows, pull: constant(0), side: "B", tex: "" };
    });
    if (hidden === 0)
      this.remarks.push(
        `No resolvent is known for ${this.label(formula)} as a whole, so it is split into ${counted(own.length + others.length, "block")}.`,
      );
    return [...own, ...others];
  }

  private inversePieces(of: StatedOperator, rows: readonly Sum[], weight: number): Piece[] {
    if (of.type === "inverse") return this.pieces(of.of, rows, weight);
    if (of.type === "parallel")
      return of.parts.flatMap((part) => this.inversePieces(part, rows, weight));
    const [remarks, auxiliaries] = [this.remarks.length, this.auxiliaries.length];
    const axes = rows.map((_, i) => ({ ...constant(0), linear: filled(rows.length).with(i, 1) }));
    const direct = this.formulaPieces(of, axes, weight);
    // w·T⁻¹(y) is w·(wT)⁻¹(wy), and (T + c)⁻¹(y) is T⁻¹(y − c).
    if (direct.every(({ side }) => !side))
      return direct.map((piece) => ({
        ...piece,
        label: `(${piece.label})⁻¹`,
        operator: { kind: "inverse", of: piece.operator },
        rows: piece.rows
          .map(onlyCoordinate)
          .map((i) => minus(times(rows[i], weight), constant(piece.pull.linear[i] ?? 0))),
        pull: constant(0),
      }));
    [this.remarks.length, this.auxiliaries.length] = [remarks, auxiliaries];
    // v ∈ T⁻¹(y) says 0 ∈ Tv − y, and (y, v) ↦ (v, −y) is monotone.
    const [v, size] = [this.auxiliary(rows.length), rows.length];
    const matrix = range(2 * size).map((i) =>
      filled(2 * size).with((i + size) % (2 * size), i < size ? weight : -weight),
    );
    this.remarks.push(
      `The inverse of ${this.label(of)} is recast with the auxiliary variable ${this.nameOf(v)}, which is its value. The answer leaves that out.`,
    );
    return [
      {
        label: `the inverse of ${this.label(of)}`,
        operator: { kind: "affine", matrix, offset: filled(2 * size) },
        rows: [...rows, ...v],
        pull: constant(0),
        side: "B",
        tex: "",
      },
      ...this.ofAuxiliary(of, v, weight),
    ];
  }

  /** A takes an operator that acts on an auxiliary variable alone. */
  private ofAuxiliary(operator: StatedOperator, rows: readonly Sum[], weight: number): Piece[] {
    const variable = named(this.nameOf(rows), operator.written);
    const tex = texOfNode(joined("", bracketed(operator.written), variable));
    return this.pieces(operator, rows, weight).map((piece, k) => ({
      ...piece,
      side: piece.side ?? "A",
      tex: k === 0 ? tex : piece.tex,
      label: `${piece.label} at ${this.nameOf(rows)}`,
    }));
  }

  private pieces(operator: StatedOperator, rows: readonly Sum[], weight: number): Piece[] {
    if (operator.type === "formula") return this.formulaPieces(operator, rows, weight);
    if (operator.type === "inverse") return this.inversePieces(operator.of, rows, weight);
    // v ∈ (S □ T)y says that v ∈ S(y − u) and v ∈ Tu for some u: the remark after Problem 4.1.
    const [[first, second], u] = [operator.parts, this.auxiliary(rows.length)];
    const name = this.nameOf(u);
    this.remarks.push(
      `The parallel sum ${this.label(operator)} is recast with the auxiliary variable ${name}: ${this.label(second)} acts on ${name}, and ${this.label(first)} on the argument less ${name}. The answer leaves ${name} out.`,
    );
    return [
      ...this.pieces(
        first,
        rows.map((row, k) => minus(row, u[k])),
        weight,
      ).map((piece): Piece => ({ ...piece, side: piece.side ?? "B" })),
      ...this.ofAuxiliary(second, u, weight),
    ];
  }

  /** The w > 0 for which the factor is w times the adjoint of the argument's matrix. */
  private weightOf({ factorValue, rows, shown, argument }: EvaluatedApplication): number {
    const dim = this.names.length;
    if (!rows.every(isAffine) || rows.every(isConstant))
      throw new Refusal(
        "an operator's argument must be an affine function of the variables, such as Lx − r",
        argument,
      );
    const adjoint = range(dim).flatMap((i) => rows.map(({ linear }) => linear[i] ?? 0));
    const numbers = factorValue.entries.map((entry) => entry.constant);
    const factor =
      isScalar(factorValue) && rows.length === dim
        ? range(dim).flatMap((i) => filled(dim).with(i, numbers[0]))
        : numbers;
    const weight = dot(adjoint, factor) / dot(adjoint, adjoint);
    const astray = maxAbs(factor.map((entry, i) => entry - weight * adjoint[i]));
    const isAdjoint =
      factorValue.entries.every(isConstant) &&
      factor.length === adjoint.length &&
      (factorValue.rows === dim || dim === 1 || rows.length === 1 || isScalar(factorValue));
    if (isAdjoint && astray <= 100 * ROUNDING * maxAbs(factor)) {
      if (weight > 0) return Number(weight.toPrecision(14));
      throw new Refusal(
        "an operator needs a positive factor: with this one it is not monotone, or is gone",
        shown,
      );
    }
    throw new Refusal(
      isScalar(factorValue) && rows.length !== dim
        ? `the operator needs one component for each of ${counted(dim, "variable")} (${this.names.join(", ")}), and this has ${rows.length}: put the adjoint before it, as in L*B(Lx)`
        : `what stands before an operator must be the adjoint of the matrix in its argument, as in L*B(Lx), and here it is ${isScalar(factorValue) ? "only a number" : `${sizeText(factorValue)} that is not`}`,
      shown,
    );
  }

  /** `names` are those of the text's coordinates. Rows are as long as all coordinates together. */
  terms(applications: readonly EvaluatedApplication[], names: readonly string[]): Term[] {
    this.names = names;
    const found = applications.map((one) =>
      this.pieces(one.operator, one.rows, this.weightOf(one)),
    );
    const dim = names.length + this.auxiliaries.length;
    return applications.flatMap(({ shown, writtenOut, side, operator }, k) => {
      const [wording, worked] = [shown, writtenOut].map((node) =>
        wordingOf(this.text, [{ sign: 1, node }]),
      );
      // 2* would be a riddle where L* is none.
      const maps = descendants(shown).flatMap((node) =>
        node.type === "transpose" ? namesIn(node) : [],
      );
      const pieces = found[k];
      if (side === "B" && pieces.some((piece) => !piece.side && !isZero(piece.pull.linear)))
        this.remarks.push(
          `The constant in ${this.label(operator)} goes to A, since a block of B has no place for it.`,
        );
      const isPlain = (row: Sum) => row.constant === 0 && row.linear[onlyCoordinate(row)] === 1;
      if (side === "A" && pieces.some((piece) => !piece.side && !piece.rows.every(isPlain)))
        this.remarks.push(`${wording.label} is a block of B, since those of A act on x itself.`);
      return pieces.map((piece, j): Term => {
        const tex = j === 0 ? starred(wording.tex) : piece.tex;
        return {
          ...wording,
          label: shortened(piece.label),
          tex,
          workedTex: (numbers) =>
            j === 0
              ? starred(
                  worked.workedTex(new Map([...numbers].filter(([name]) => !maps.includes(name)))),
                )
              : tex,
          isContinuation: j > 0,
          role: "objective",
          side: piece.side ?? side ?? (pieces.length > 1 ? "B" : undefined),
          core: { type: "operator", operator: piece.operator },
          rows: piece.rows.map(({ linear, constant }) => ({
            linear: padded(linear, dim),
            constant,
          })),
          linearPart: padded(piece.pull.linear, dim),
          constant: 0,
          conditions: [],
        };
      });
    });
  }
}

/** The other terms of an inclusion, widened to `dim` coordinates, among the stated ones. */
export function inOrder(others: readonly Term[], stated: readonly Term[], dim: number): Term[] {
  if (stated.length === 0) return [...others];
  const widened = others.map((term) => ({
    ...term,
    rows: term.rows.map((row) => ({ ...row, linear: padded(row.linear, dim) })),
    linearPart: padded(term.linearPart, dim),
  }));
  const start = ({ spans }: Term) => spans[0]?.from ?? Infinity;
  return [...widened, ...stated].sort((a, b) => start(a) - start(b));
}

/** Offsets into the text, from the first character to just past the last. */
export interface Span {
  from: number;
  to: number;
}

/** "" is a product by juxtaposition; the dotted ones go entry by entry; "@" is a matrix product. */
export type Operation = "+" | "-" | "*" | "·" | "" | "@" | ".*" | "/" | "./" | "^" | ".^";

/** One entry of a program's array, once the array operations of its language are carried out. */
export type Scalar =
  /** With a span where the text holds this very number, so that a handle can rewrite it. */
  | { type: "constant"; value: number; span?: Span }
  /** The entry of a variable at this place, row by row from 0. */
  | { type: "coordinate"; variable: string; at: number }
  /** A sign of arithmetic or a built-in function, of these vectors. */
  | { type: "apply"; name: string; args: readonly (readonly Scalar[])[]; span: Span };

/** What a node stands for in a dialect with rules of its own. The node itself is then only shown. */
export interface Meaning {
  rows: number;
  columns: number;
  /** Row by row. */
  entries: readonly Scalar[];
}

/** What was written, before anything is known of what its names mean. */
export type Node = Span & { meaning?: Meaning } & (
    | { type: "number"; value: number }
    | { type: "name"; name: string }
    | { type: "negate"; of: Node }
    | { type: "binary"; operation: Operation; left: Node; right: Node }
    | { type: "call"; name: string; args: Node[] }
    /** Braces group too, but unseen. */
    | { type: "group"; of: Node; visible: boolean }
    | { type: "bars"; of: Node; double: boolean; order?: Node }
    | { type: "transpose"; of: Node }
    /** A tuple, or a matrix in square brackets. */
    | { type: "list"; rows: Node[][]; round: boolean }
    | { type: "index"; of: Node; indices: Node[]; square: boolean }
    /** The indices from one to another; an end that is left out is the vector's own. */
    | { type: "range"; first?: Node; last?: Node }
    /** Σ, max or min over an index. */
    | { type: "over"; name: string; index: string; range?: Node; of: Node }
  );

export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

export const spanning = (first: Span, last: Span): Span => ({ from: first.from, to: last.to });

/** A text changed so that it says one thing plainly. */
export interface Rewording {
  /** What it takes the doubtful place to be, as in "a decimal". */
  meaning: string;
  /** That place, as it then stands. */
  excerpt: string;
  text: string;
}

/** Something in a text that cannot be read or used, and where it stands. */
export class Refusal extends Error {
  readonly span: Span;
  /** Two where the text has two readings, and one where a repair suggests itself. */
  readonly rewordings: readonly Rewording[];

  constructor(cause: string, { from, to }: Span, rewordings: readonly Rewording[] = []) {
    super(cause);
    this.span = { from, to };
    this.rewordings = rewordings;
  }
}

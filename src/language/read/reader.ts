// What the reader of a dialect gives to the later stages and to an editor.
import type { Span } from "../../syntax/tree";
import type { Outline } from "./paper/outline";

export interface Highlight extends Span {
  type: "keyword" | "comment";
}

export interface DeclaredVariable {
  /** What a `Scalar` calls it. A program may give one name to several variables. */
  key: string;
  name: string;
  shape: readonly number[];
}

/** The outline of a text in which every size is known, and every node has its `meaning`. */
export interface DeclaredOutline extends Outline {
  variables: readonly DeclaredVariable[];
  /** Sentences on what the dialect's own rules made of the text. */
  notes: readonly string[];
}

export interface Reader {
  /** Throws a `Refusal`. */
  outline(text: string): DeclaredOutline;
  /** Works on any text, finished or not. The spans are in order and do not overlap. */
  highlights(text: string): Highlight[];
}

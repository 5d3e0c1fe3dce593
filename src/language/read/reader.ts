// What the reader of a dialect gives to the later stages and to an editor.
import type { Span } from "../../syntax/tree";
import type { Outline } from "./paper/outline";

export interface Highlight extends Span {
  type: "keyword" | "comment";
}

export interface Reader {
  /** Throws a `Refusal`. */
  outline(text: string): Outline;
  /** Works on any text, finished or not. The spans are in order and do not overlap. */
  highlights(text: string): Highlight[];
}

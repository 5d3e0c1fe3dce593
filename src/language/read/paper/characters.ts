// What word processors and PDFs put on the clipboard, as the characters that the reader saw.
import { spellings } from "../../../syntax/tokens";

const LINE_END = /[\r\v\f\u0085\u2028\u2029]/;
/** Word's marks between a function and its argument, or two factors, and the pieces of a tall brace. */
const GAP = /[\u2061-\u2063▒⎧-⎭\uf8f1-\uf8f4\uf0ec-\uf0ef]/;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
/** Mathematical alphabets, full-width forms, ligatures and letters such as ℝ and ℎ. */
const VARIANT = /[\u{1d400}-\u{1d7ff}\uff01-\uff5e\ufb00-\ufb06\ufe50-\ufe66ℂℎℕℚℝℤⅇⅈⅉµ]/u;
/** After these, a space of no width still parts two words. */
const WHOLE_WORD = /(?<!\p{L})(?:min|max|m(?:in|ax)imi[sz]e|to)$/iu;

const LOOK_ALIKES = new Map(
  spellings(`
    ‐:- ‑:- ‒:- ―:— ⁃:- ➖:- ➕:+ ✕:× ✖:× ⨯:× ∙:⋅ ∕:/ ˆ:^ 、:, 。:. ‚:, ∊:∈ ∆:Δ ≔:= ‘:’ │:| ǀ:| ǁ:‖
    〖:{ 〗:} ┬:_ 〈:⟨ 〉:⟩ 〈:⟨ 〉:⟩ 【:[ 】:] ⟶:→ ⇒:→ ≺:< ≻:> ≼:⪯ ≽:⪰`),
);
LOOK_ALIKES.set("∶", ":");

/** Older Word files keep the Symbol font's signs at U+F000 plus their place in that font. */
const SYMBOL_FONT = new Map(
  spellings(
    "a3:≤ b3:≥ b4:× b7:• a7:• d8:• d7:⋅ a5:∞ ce:∈ e5:∑ b9:≠ ae:→ 22:∀ 70:π 6c:λ 6d:μ 61:α 62:β",
  ),
);

function fromSymbolFont(character: string): string | undefined {
  const place = character.charCodeAt(0) - 0xf000;
  if (place < 0x20 || place > 0xff) return undefined;
  const ascii = String.fromCharCode(place);
  return SYMBOL_FONT.get(place.toString(16)) ?? /[ \d+\-=<>().,/[\]|]/.exec(ascii)?.[0];
}

export interface PlainText {
  plain: string;
  /** For each place in `plain`, where its character begins and ends in the person's text. */
  starts: number[];
  ends: number[];
}

export function plainText(text: string): PlainText {
  const result: PlainText = { plain: "", starts: [], ends: [] };
  function seenAs(character: string, at: number): string {
    if (character === "\r" && text[at + 1] === "\n") return "";
    if (LINE_END.test(character)) return "\n";
    if (character < "\u0080") return character;
    if (GAP.test(character)) return " ";
    if (character === "\u200b" && WHOLE_WORD.test(text.slice(Math.max(0, at - 9), at)))
      return /^(imi|imu|tal)/i.test(text.slice(at + 1, at + 4)) ? "" : " ";
    if (INVISIBLE.test(character)) return "";
    if (VARIANT.test(character)) return character.normalize("NFKC");
    return LOOK_ALIKES.get(character) ?? fromSymbolFont(character) ?? character;
  }
  let at = 0;
  for (const character of text) {
    const seen = seenAs(character, at);
    result.plain += seen;
    for (let k = 0; k < seen.length; k++) {
      result.starts.push(at);
      result.ends.push(at + character.length);
    }
    at += character.length;
  }
  return result;
}

/** The number of the line on which this place is, from 1. */
export const lineAt = (text: string, at: number): number =>
  plainText(text.slice(0, at)).plain.split("\n").length;

/** The place of the line's first character, and that of its end. */
export function lineAround(text: string, at: number): { from: number; to: number } {
  const ends = (i: number) => text[i] === "\n" || LINE_END.test(text[i]);
  let [from, to] = [at, at];
  while (from > 0 && !ends(from - 1)) from--;
  while (to < text.length && !ends(to)) to++;
  return { from, to };
}

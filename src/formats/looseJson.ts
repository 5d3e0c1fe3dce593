// JSON as people write it: comments, code fences, trailing commas, any quotes, bare keys, tuples,
// Infinity, None. JSON5 parsers tell neither the line of a field nor of a key given twice, and
// messages need both.
import { InputError, type Path } from "../problem/inputError";
import { unescaped, type Author } from "./strings";

const GAP = /[\s\u200b]+|(?:\/\/|#|```).*|\/\*[^]*?\*\//y;
const WORD = /[^\s,:[\]{}"'/#]+(?:\/[\d.]+)?/y;
const CLOSING_QUOTES: Record<string, string> = {
  '"': '"',
  "'": "'",
  "“": "”“",
  "”": "”",
  "„": "“”",
  "‘": "’",
};
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["none", null],
]);
const MAX_DEPTH = 40;

/** Where the white space and comments that begin at `from` end. */
function afterGap(text: string, from: number): number {
  let at = (GAP.lastIndex = from);
  while (GAP.test(text)) at = GAP.lastIndex;
  return at;
}

/** Where a file's content begins. Above it, % begins a comment too, as in a problem's text. */
export function afterHeading(text: string): number {
  const comment = /%.*/y;
  for (let at = afterGap(text, 0); ; at = afterGap(text, comment.lastIndex)) {
    comment.lastIndex = at;
    if (!comment.test(text)) return at;
  }
}

/** As much of a field's name as a message quotes. */
export const shortened = (key: string): string => (key.length > 40 ? `${key.slice(0, 40)}…` : key);

/** A word as far as its parentheses pair up: "(1+2)/3" is a number, and "(3" begins a tuple. */
function balanced(word: string): string {
  let depth = 0;
  for (let i = 0; i < word.length; i++) {
    if (word[i] === "(") depth++;
    else if (word[i] === ")" && --depth < 0) return word.slice(0, i);
  }
  return word[0] === "(" && (depth > 0 || word[1] === ")") ? "" : word;
}

const folded = (key: string | number) =>
  String(key)
    .toLowerCase()
    .replace(/[\s_-]/g, "");

/** A value, where it begins in the text, and the same for its parts. */
interface Placed {
  value: unknown;
  at: number;
  parts?: Placed[] | Map<string, Placed>;
}

function placeOf({ at, parts }: Placed, [key, ...rest]: Path): number {
  if (key === undefined || !parts) return at;
  const part = Array.isArray(parts)
    ? parts[key as number]
    : (parts.get(String(key)) ?? [...parts].find(([name]) => folded(name) === folded(key))?.[1]);
  return part ? placeOf(part, rest) : at;
}

export interface LooseJson {
  value: unknown;
  /** The line of a field, or of the nearest field around it. */
  lineOf(path: Path): number;
}

export function parseLooseJson(text: string, author: Author = "anyone"): LooseJson {
  const lineAt = (index: number) => text.slice(0, index).split(/\r\n|\r|\n/).length;
  const path: (string | number)[] = [];
  let at = afterHeading(text);

  function wordHere(): string {
    WORD.lastIndex = at;
    return WORD.exec(text)?.[0] ?? "";
  }

  function take(sign: string): boolean {
    at = afterGap(text, at);
    return text[at] === sign && ++at > 0;
  }

  function unexpected(wanted: string): InputError {
    const found =
      at < text.length ? `found “${text.slice(at, at + 12).split(/\s/)[0]}”` : "the text ends";
    return new InputError(path, `expected ${wanted}, but ${found}`, lineAt(at));
  }

  function quoted(): string {
    const closing = CLOSING_QUOTES[text[at++]];
    const start = at;
    for (; !closing.includes(text[at] ?? "\n"); at++) {
      if (text[at] === "\\" && `\\"'`.includes(text[at + 1])) at++;
      else if (at >= text.length || text[at] === "\n" || text[at] === "\r")
        throw new InputError(path, "a closing quote is missing", lineAt(at));
    }
    return unescaped(text.slice(start, at++), author);
  }

  function items(close: string, readItem: () => void): void {
    while (!take(close)) {
      readItem();
      if (take(close)) return;
      if (!take(",")) throw unexpected(`“,” or “${close}”`);
    }
  }

  function record(start: number): Placed {
    const parts = new Map<string, Placed>();
    items("}", () => {
      const keyAt = at;
      const isQuoted = text[at] in CLOSING_QUOTES;
      const key = isQuoted ? quoted() : wordHere();
      if (!isQuoted) at += key.length;
      if (at === keyAt) throw unexpected("a field's name or “}”");
      path.push(key);
      if (parts.has(key))
        throw new InputError(path, `“${shortened(key)}” is given twice`, lineAt(keyAt));
      if (!take(":")) throw unexpected("“:”");
      parts.set(key, value());
      path.pop();
    });
    const entries = Array.from(parts, ([key, part]) => [key, part.value]);
    return { value: Object.fromEntries(entries), at: start, parts };
  }

  function list(start: number, close: string): Placed {
    const parts: Placed[] = [];
    let lastEnd = at;
    items(close, () => {
      path.push(parts.length);
      parts.push(value());
      path.pop();
      lastEnd = at;
    });
    // As in Python, it is the comma that makes a tuple of one.
    if (close === ")" && parts.length === 1 && text[afterGap(text, lastEnd)] !== ",")
      return parts[0];
    return { value: parts.map((part) => part.value), at: start, parts };
  }

  function value(): Placed {
    if (path.length > MAX_DEPTH)
      throw new InputError(path.slice(0, 3), `the limit is ${MAX_DEPTH} brackets deep`, lineAt(at));
    const start = (at = afterGap(text, at));
    if (take("{")) return record(start);
    if (take("[")) return list(start, "]");
    if (text[at] in CLOSING_QUOTES) return { value: quoted(), at: start };
    const word = balanced(wordHere());
    if (word === "" && take("(")) return list(start, ")");
    if (word === "") throw unexpected("a value");
    at += word.length;
    const known = WORDS.get(word.toLowerCase());
    if (known !== undefined) return { value: known, at: start };
    return { value: Number.isNaN(Number(word)) ? word : Number(word), at: start };
  }

  const root = value();
  at = afterGap(text, at);
  if (at < text.length) throw unexpected("nothing after the closing “}”");
  return { value: root.value, lineOf: (field) => lineAt(placeOf(root, field)) };
}

// JSON as people write it: comments, code fences, trailing commas, any quotes, bare keys, Infinity, None.
// JSON5 parsers tell neither the line of a field nor of a key given twice, and messages need both.
import { InputError, pathText, type Path } from "../problem/inputError";

const GAP = /(?:[\s\u200b]+|(?:\/\/|#|```).*|\/\*[^]*?\*\/)*/y;
const WORD = /[^\s,:[\]{}"'/#]+(?:\/[\d.]+)?/y;
const CLOSING_QUOTES: Record<string, string> = {
  '"': '"',
  "'": "'",
  "“": "”“",
  "”": "”",
  "„": "“”",
  "‘": "’",
};
const ESCAPES: Record<string, string> = {
  n: "\n",
  t: "\t",
  r: "\r",
  b: "\b",
  f: "\f",
  '"': '"',
  "'": "'",
  "/": "/",
  "\\": "\\",
};
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["none", null],
]);
const MAX_DEPTH = 40;

export interface LooseJson {
  value: unknown;
  /** The line of a field, or of the nearest field around it. */
  lineOf(path: Path): number;
}

export function parseLooseJson(text: string): LooseJson {
  const places = new Map<string, number>();
  const placeKey = (path: Path) =>
    pathText(path)
      .toLowerCase()
      .replace(/[\s_-]/g, "");
  const lineAt = (index: number) => text.slice(0, index).split(/\r\n|\r|\n/).length;
  let at = 0;

  function match(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? "";
    at += found.length;
    return found;
  }

  function take(sign: string): boolean {
    match(GAP);
    return text[at] === sign && ++at > 0;
  }

  function unexpected(wanted: string, path: Path): InputError {
    const found =
      at < text.length ? `found “${text.slice(at, at + 12).split(/\s/)[0]}”` : "the text ends";
    return new InputError(path, `expected ${wanted}, but ${found}`, lineAt(at));
  }

  function quoted(path: Path): string {
    const closing = CLOSING_QUOTES[text[at++]];
    let result = "";
    while (!closing.includes(text[at] ?? "\n")) {
      if (/[\r\n]/.test(text[at] ?? "\n"))
        throw new InputError(path, "a closing quote is missing", lineAt(at));
      if (text[at] !== "\\") result += text[at++];
      else if (/^u[\da-f]{4}/i.test(text.slice(at + 1, at + 6))) {
        result += String.fromCharCode(parseInt(text.slice(at + 2, (at += 6)), 16));
      } else result += text[at + 1] in ESCAPES ? ESCAPES[text[(at += 2) - 1]] : text[at++];
    }
    at++;
    return result;
  }

  function items(close: string, path: Path, readItem: () => void): void {
    while (!take(close)) {
      readItem();
      if (take(close)) return;
      if (!take(",")) throw unexpected(`“,” or “${close}”`, path);
    }
  }

  function record(path: Path): unknown {
    const entries = new Map<string, unknown>();
    items("}", path, () => {
      const start = at;
      const key = text[at] in CLOSING_QUOTES ? quoted(path) : match(WORD);
      if (at === start) throw unexpected("a field's name or “}”", path);
      if (entries.has(key))
        throw new InputError([...path, key], `“${key}” is given twice`, lineAt(start));
      if (!take(":")) throw unexpected("“:”", [...path, key]);
      entries.set(key, value([...path, key]));
    });
    return Object.fromEntries(entries);
  }

  function value(path: Path): unknown {
    if (path.length > MAX_DEPTH)
      throw new InputError(path.slice(0, 3), `the limit is ${MAX_DEPTH} brackets deep`, lineAt(at));
    match(GAP);
    places.set(placeKey(path), at);
    if (take("{")) return record(path);
    if (take("[")) {
      const list: unknown[] = [];
      items("]", path, () => list.push(value([...path, list.length])));
      return list;
    }
    if (text[at] in CLOSING_QUOTES) return quoted(path);
    const word = match(WORD);
    if (word === "") throw unexpected("a value", path);
    if (WORDS.has(word.toLowerCase())) return WORDS.get(word.toLowerCase());
    return Number.isNaN(Number(word)) ? word : Number(word);
  }

  match(GAP);
  if (at === text.length) throw new InputError([], "the file is empty");
  if (text[at] !== "{") throw unexpected("a problem file, which begins with “{”", []);
  const result = value([]);
  match(GAP);
  if (at < text.length) throw unexpected("nothing after the closing “}”", []);
  const lineOf = (path: Path): number => {
    const place = places.get(placeKey(path));
    return place === undefined ? lineOf(path.slice(0, -1)) : lineAt(place);
  };
  return { value: result, lineOf };
}

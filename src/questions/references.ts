// Finds the run's quantities in an expression: a1, x[2](3), v*_n, multiplier(land).
import { counted } from "../math/numerals";
import { InputError } from "../problem/inputError";
import { suggestion } from "../problem/values";
import { FUNCTIONS } from "../syntax/expression";
import { foldedName, quantitiesOf, type NamedQuantity, type SceneRun } from "./quantities";

/** A quantity as an expression names it. */
export interface Reading {
  written: string;
  meaning: string;
  value: number;
}

const NOT_QUANTITIES = new Set([...FUNCTIONS.keys(), "min", "max", "pi", "π", "e", "and", "or"]);

/** A star belongs to its letter unless a factor follows: a* + 1, but a*2 and a * b. */
const STAR =
  /(?<![\p{L}_])([abvs])(?:\^\*|\^\{\*\}|[*∗](?=\s*(?:$|[)\]<>=≤≥≠!/^,|]|\*\s|and\b|or\b)|\s+[-+−]|[_[ₙ₀-₉]))/gu;
const STEP = String.raw`(?:\d+|end|n(?:\s*[-+]\s*\d+)?)`;
const REFERENCE = new RegExp(
  [
    // Numbers and TeX's commands are matched only to be passed over.
    String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?|\\[a-z]+|`,
    String.raw`(?<name>multiplier\s*\((?:[^()]|\([^()]*\))*\)|\p{L}[\p{L}\d]*(?:_(?!n\b|\d)[\p{L}\d]+)*)`,
    String.raw`(?:_(?<subscript>\d+|n|\{${STEP}\}))?`,
    String.raw`(?:\[(?<before>\d+)\])?(?:\((?<step>${STEP})\))?(?:\[(?<after>\d+)\])?`,
  ].join(""),
  "gu",
);

const refusal = (reason: string) => new InputError([], reason);

interface Reference {
  name: string;
  coordinate?: number;
  step?: string;
}

function stepNamed(step: string, { n, run }: SceneRun): number {
  if (step === "end") return run.iterations;
  const wanted = step[0] === "n" ? n + Number(step.slice(1).replace(/\s/g, "")) : Number(step);
  if (wanted < 0) throw refusal(`there is no step ${step} where n = ${n}`);
  return wanted;
}

/** Null where no quantity has the name. */
function lookUp(
  { name, coordinate, step }: Reference,
  all: readonly NamedQuantity[],
  scene: SceneRun,
): Omit<Reading, "written"> | InputError | null {
  const folded = foldedName(name.replace(/["“”]/g, ""));
  const [, stem, digits] = (coordinate === undefined && /^(.*\D)(\d+)$/.exec(folded)) || [];
  const called = (wanted: string, index?: number) =>
    all.filter((one) => foldedName(one.name) === wanted).map((one) => ({ one, index }));
  // With a step, x and a are the iteration's, even where the text has such a variable.
  const rank = ({ one }: { one: NamedQuantity }) => Number(!!one.typed === !!step);
  const candidates = [...called(folded, coordinate), ...called(stem, Number(digits))];
  const readings = candidates
    .sort((a, b) => rank(a) - rank(b))
    .map(({ one, index }) => {
      const isAnswer = one.typed && (step ?? "end") === "end";
      const n = isAnswer ? "answer" : stepNamed(step ?? "n", scene);
      const entries = one.at(n);
      const value = entries[(index ?? (entries.length === 1 ? 1 : 0)) - 1];
      if (value === undefined)
        return refusal(
          `${one.name} has ${counted(entries.length, "coordinate")}: write ${one.name}[1]${entries.length > 1 ? ` to ${one.name}[${entries.length}]` : ""}`,
        );
      const which = entries.length > 1 ? `coordinate ${index} of ` : "";
      const when = one.constant ? "" : isAnswer ? " in the run's answer" : ` at step ${n}`;
      const hides = isAnswer && candidates.some((other) => !other.one.typed);
      const aside = hides && !step ? `. The iteration's is ${stem ?? name}_n` : "";
      return { value, meaning: which + one.meaning + when + aside };
    });
  return readings.find((reading) => !(reading instanceof InputError)) ?? readings[0] ?? null;
}

function resolve(
  written: string,
  { name, subscript, before, after, step }: Partial<Record<string, string>> & { name: string },
  all: readonly NamedQuantity[],
  scene: SceneRun,
): Reading {
  const index = before ?? after;
  const coordinate = index === undefined ? undefined : Number(index);
  const under = subscript?.replace(/[{}]/g, "");
  // A subscript is a step in the paper, and a coordinate in a problem's text.
  const meant: Reference[] = under
    ? [
        ...(step ? [] : [{ name, coordinate, step: under }]),
        ...(index ? [] : [{ name: name + under, step }]),
      ]
    : [{ name, coordinate, step }];
  const found = meant.map((reference) => lookUp(reference, all, scene));
  const readings = found.flatMap((one) => (!one || one instanceof InputError ? [] : one));
  if (readings.length > 1 && readings[0].value !== readings[1].value)
    throw refusal(
      `“${written}” has two readings: write ${name}(${under}) for step ${under}, or ${name}${under} for coordinate ${under}`,
    );
  if (readings.length > 0) return { written, ...readings[0] };
  const names = [...new Set(all.map((one) => one.name))];
  throw found.find(Boolean) ?? refusal(`“${written}” is unknown: ${suggestion(name, names)}`);
}

/** The formula parser's names have only letters, and none of its own begins with q. */
export const inputName = (index: number): string =>
  `q${[...String(index).padStart(3, "0")].map((digit) => "abcdefghij"[Number(digit)]).join("")}`;

/** The expression with `inputName(i)` in the place of reading i. */
export function withInputs(source: string, scene: SceneRun) {
  const all = quantitiesOf(scene);
  const readings: Reading[] = [];
  const isTyped = (name: string) => all.some((one) => one.typed && one.name === name);
  const plain = source
    .replace(/\\([a-zA-Z]+)/g, (whole, word) => (foldedName(word) === word ? whole : word))
    .replace(STAR, "$1star")
    .replace(/[ₙ₀-₉₊]+/g, (small) => `_{${small.normalize("NFKC")}}`);
  const formula = plain.replace(REFERENCE, (written: string, ...rest) => {
    const groups = rest.at(-1);
    if (!groups.name || (NOT_QUANTITIES.has(groups.name) && !isTyped(groups.name))) return written;
    return ` ${inputName(readings.push(resolve(written, groups, all, scene)) - 1)} `;
  });
  return { formula, readings };
}

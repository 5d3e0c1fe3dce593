// The typeset problem for a file, as large as fits.
import { interpretationOf } from "../../language";
import type { CentredLines as Lines, Formulas } from "../../plot/drawing";
import type { Size } from "../../plot/viewport";
import type { Problem } from "../../problem/problem";
import { factorsText, isScaled } from "../../problem/source";
import { iteratedOperators, statementOf } from "../../problem/statement";
import { typeset } from "../common/typeset";
import { typedLines } from "../summary/typedTex";
import type { Painter } from "./painter";
import { ENLARGED, fontsLoaded, inHost, traceTypeset } from "./traceTypeset";

/** Sizes of the leading lines in pixels, the largest first. */
const SIZES = [34, 30, 26, 23, 20, 18, 16, 15, 14, 13];
/** From this size on the entries of a matrix, which are set as scripts are, reach the least type. */
const COMFORTABLE = 15;
/** A short problem is not blown up: a line has room for at least this many ems. */
const LEAST_LINE = 20;
const minorSize = (size: number) => Math.max(COMFORTABLE, 0.85 * size);
const wordSize = (size: number) => Math.max(11, 0.6 * size);
const MARGIN = 6;

/** The problem as it was typed, or else that of its blocks with what their names stand for. */
export function problemLines(problem: Problem): { stated: string[]; definitions: string[] } {
  const typed = interpretationOf(problem);
  if (typed) return { stated: typedLines(typed), definitions: iteratedTex(problem) };
  const { primal, definitions } = statementOf(problem);
  return { stated: primal, definitions: isScaled(problem) ? iteratedTex(problem) : definitions };
}

/** The factors of a scaled problem, and the operators that are iterated. */
export function iteratedTex(problem: Problem): string[] {
  const factors = factorsText(problem);
  if (!factors) return [];
  const words = `Iterated with ${factors}:`.replace(/[×−]/g, (sign) =>
    sign === "×" ? "$\\times$" : "$-$",
  );
  return [`\\text{${words}}`, ...iteratedOperators(statementOf(problem), problem)];
}

/** What the pane shows, and then less and less of it for where that does not fit. */
function versionsAt(problem: Problem, size: number): Lines[] {
  const { stated, definitions } = problemLines(problem);
  const { dual, kuhnTucker, definitions: ofBlocks } = statementOf(problem);
  const minor = (lines: string[]) => lines.map((text) => ({ text, size: minorSize(size) }));
  const words = (text: string) => ({ text, size: wordSize(size), words: true });
  const bare = stated.map((text) => ({ text, size }));
  const defined = [...bare, ...minor(definitions)];
  const rest = [
    words("The dual problem"),
    ...minor(dual),
    words("Z holds the points (x, v*) with"),
    ...minor(kuhnTucker),
    // A typed problem needs the blocks' names only here.
    ...(definitions.length < ofBlocks.length ? [words("where"), ...minor(ofBlocks)] : []),
  ];
  return [[...defined, ...rest], defined, bare];
}

const OMITTED = ["", "The dual problem and Z", "The definitions, the dual problem and Z"];

function lineElement({ text, words }: Lines[number]): HTMLElement {
  const line = document.createElement("div");
  const html = words ? null : typeset(text, true);
  line.className = words ? "words" : "";
  if (html === null) line.textContent = text;
  else line.innerHTML = html;
  return line;
}

async function fitted(problem: Problem, { width, height }: Size, host: HTMLElement) {
  const sizes = SIZES.filter((size) => size <= Math.max(COMFORTABLE, width / LEAST_LINE));
  const bySize = sizes.map((size) => versionsAt(problem, size));
  for (const [version, largest] of bySize[0].entries()) {
    const elements = largest.map(lineElement);
    host.replaceChildren(...elements);
    await fontsLoaded(host);
    for (const lines of bySize.map((versions) => versions[version])) {
      if (lines.some(({ size }) => size > lines[0].size)) break;
      lines.forEach(({ size }, i) => (elements[i].style.fontSize = `${ENLARGED * size}px`));
      const spare = height - host.offsetHeight / ENLARGED;
      if (spare >= MARGIN && host.scrollWidth <= ENLARGED * width + 1)
        return { source: lines, omitted: OMITTED[version], ...traceTypeset(host, spare / 2) };
    }
  }
  throw new Error("the typeset problem cannot be read at this size; give it more room");
}

export function statementPainter(problem: Problem): Painter {
  // It is the same in every frame of a film.
  let drawn: { key: string; formulas: Formulas } | undefined;
  return {
    title: "The problem",
    nature: "",
    async draw(size) {
      const key = `${size.width} ${size.height}`;
      if (drawn?.key !== key)
        drawn = {
          key,
          formulas: await inHost("centred", size.width, (host) => fitted(problem, size, host)),
        };
      return { width: size.width, height: size.height, marks: [], formulas: drawn.formulas };
    },
  };
}

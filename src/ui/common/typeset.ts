import katex, { type KatexOptions } from "katex";
import "katex/dist/katex.min.css";

/** Limits on a person's formula. Each is several times what a formula for a slide takes. */
const MOST = {
  characters: 2000,
  /** With a macro of its own, whose every use may copy its argument many times. */
  charactersWithDefinitions: 400,
  /** All that macros expand to. */
  tokens: 10_000,
  /** Elements within elements, and in all: the browser must lay them out. */
  elementDepth: 150,
  elements: 10_000,
};

const COMMON: KatexOptions = { throwOnError: false, errorColor: "currentColor", strict: false };

/** The page's own TeX defines no macro, so however long it is, its expansion ends. */
const OWN: KatexOptions = { ...COMMON, maxExpand: Infinity };

function isLight(html: string): boolean {
  let [depth, elements] = [0, 0];
  for (const [tag] of html.matchAll(/<\/?span/g)) {
    if (tag === "</span") depth--;
    else if (++depth > MOST.elementDepth || ++elements > MOST.elements) return false;
  }
  return true;
}

const DEFINITION = /\\([egx]?def|(future)?let|(new|renew|provide)command)(?![a-z])/i;

/** An environment that is not named outright, or an alignat, which allots any number of columns. */
const UNBOUNDED_TABLE =
  /\\begin(?!\s*\{(?![a-z]+at\*?\})[a-zA-Z]+\*?\}|\s*\{[a-z]+at\*?\}\s*\{\d\})/;

/** These would write to the console. */
const silenced = () => ({ "\\message": "", "\\errmessage": "", "\\show": "" });

/** Throws where macros expand to too much. KaTeX counts their uses, but a use can double a text. */
function checkExpansion(tex: string, displayMode: boolean): void {
  let left = MOST.tokens;
  const count = (context: object) => {
    const expander = context as { pushTokens(tokens: unknown[]): void };
    const push = expander.pushTokens.bind(expander);
    expander.pushTokens = (tokens) => {
      if ((left -= tokens.length) < 0) throw new RangeError("Macros expand to too much.");
      push(tokens);
    };
    return "";
  };
  const macros = { ...silenced(), "\\counted": count };
  katex.renderToString(`\\counted ${tex}`, { ...COMMON, macros, displayMode, output: "mathml" });
}

function typesetPersons(tex: string, displayMode: boolean): string | null {
  const defines = DEFINITION.test(tex);
  const longest = defines ? MOST.charactersWithDefinitions : MOST.characters;
  if (tex.length > longest) return null;
  if (defines ? tex.includes("\\begin") : UNBOUNDED_TABLE.test(tex)) return null;
  checkExpansion(tex, displayMode);
  const html = katex.renderToString(tex, {
    ...COMMON,
    displayMode,
    maxSize: 6,
    macros: silenced(),
  });
  return isLight(html) ? html : null;
}

/**
 * HTML, or null for what cannot be set. Only the page's own TeX may set attributes: what a person
 * wrote can do nothing but maths.
 */
export function typeset(tex: string, own: boolean, displayed = false): string | null {
  try {
    if (!own) return typesetPersons(tex, displayed);
    return katex.renderToString(tex, { ...OWN, trust: ({ command }) => command === "\\htmlData" });
  } catch {
    return null;
  }
}

/** The page's own TeX as MathML, which needs no style sheet. */
export const mathMl = (tex: string): string =>
  katex.renderToString(tex.replace(/\\htmlData\{[^}]*\}/g, ""), { ...OWN, output: "mathml" });

/** A comment or ^^ would change how TeX reads on, and the rest reach outside a formula. */
const BEYOND_MATHS =
  /(?<!\\)(\\\\)*%|\^\^|\\(@|verb|href|url|html|includegraphics|global|long|expandafter|noexpand)/;

function errorIn(tex: string, displayMode: boolean): string {
  try {
    katex.renderToString(tex, { strict: false, displayMode, macros: silenced(), output: "mathml" });
    return "";
  } catch (error) {
    return String(error);
  }
}

/** Whether a person's formula may be handed to TeX itself. KaTeX skips some arguments unread, so each command is tried alone too. */
export const isOnlyMaths = (tex: string, displayed = false): boolean =>
  !DEFINITION.test(tex) &&
  !BEYOND_MATHS.test(tex) &&
  typeset(tex, false, displayed) !== null &&
  !errorIn(tex, displayed) &&
  (tex.match(/\\\\|\\[a-z]+/gi) ?? []).every(
    (command) =>
      command === "\\hline" || !errorIn(command, displayed).includes("Undefined control sequence"),
  );

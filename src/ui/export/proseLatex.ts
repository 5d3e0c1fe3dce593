// A person's words for pdflatex. A formula goes in as TeX only if it can do nothing but maths.
import { fromTexSymbols, texFormula, texText } from "../../plot/export/texText";
import { literal } from "../../plot/markup";
import { writeProse, type ProseWriter } from "../common/markdown";
import { proseParts } from "../common/prose";
import { writeTitle } from "../common/proseHtml";
import { isOnlyMaths } from "../common/typeset";

/** These are displays of their own, and cannot stand within another. */
const DISPLAY = /^\\begin\{(align|alignat|gather|equation)\*?\}/;

const WRITER: ProseWriter = {
  part({ text, tex }) {
    if (!tex || !isOnlyMaths(text, tex === "displayed"))
      return text
        .split("\n")
        .map((line) => texText(line.replace(/\s/g, " ")))
        .join("\\par ");
    const formula = texFormula(text.replace(/\s+/g, " ").trimStart());
    if (tex === "inline") return `\\(${formula}\\)`;
    return DISPLAY.test(formula)
      ? formula
      : `\\par\\centerline{\\(\\displaystyle ${formula}\\)}\\par `;
  },
  emphasis: (content, strong) => `{\\${strong ? "bfseries" : "itshape"} ${content}}`,
  link: (content) => content,
  paragraph: (content) => `${content}\\par `,
  // LaTeX's own lists take more height than the picture has kept for them.
  list: (items, start) =>
    items
      .map((item, i) => {
        const marker = start === null ? "\\(\\bullet\\)" : `${start + i}.`;
        return `\\par{\\advance\\leftskip1.4em\\noindent\\llap{${marker}\\ }${item}\\par}`;
      })
      .join(""),
};

export const proseLatex = (text: string): string => writeProse(text, WRITER);
export const titleLatex = (title: string): string => writeTitle(title, WRITER);

/** A name as a label. Of TeX it takes symbols and scripts, and shows any other formula as typed. */
export const nameMarkup = (name: string): string =>
  proseParts(name)
    .map(({ text, tex }) => {
      if (!tex) return literal(text);
      const markup = fromTexSymbols(text).replace(/\^(\*|\{\*\})/g, "*");
      const isSimple =
        !/[\\$]|(?<![_^])\{/.test(markup) && isOnlyMaths(markup.replaceAll("*", "^*"));
      return isSimple ? `$${markup.replaceAll("-", "−")}$` : literal(text);
    })
    .join("");

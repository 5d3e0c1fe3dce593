import { escapeXml } from "../../plot/svg";
import { writeProse, type ProseWriter } from "./markdown";
import { proseParts } from "./prose";
import { typeset } from "./typeset";

/** KaTeX's own HTML, or only its MathML, which needs no style sheet. */
type Maths = "katex" | "mathml";

const htmlWriter = (maths: Maths): ProseWriter => ({
  part({ text, tex }) {
    const html = tex && typeset(text, false, tex === "displayed");
    return (maths === "katex" ? html : html?.match(/<math.*<\/math>/s)?.[0]) ?? escapeXml(text);
  },
  emphasis: (content, strong) => (strong ? `<strong>${content}</strong>` : `<em>${content}</em>`),
  link: (content, address) =>
    `<a href="${escapeXml(address)}" target="_blank" rel="noopener noreferrer">${content}</a>`,
  paragraph: (content) => `<p>${content}</p>`,
  list(items, start) {
    const content = items.map((item) => `<li>${item}</li>`).join("");
    return start === null ? `<ul>${content}</ul>` : `<ol start="${start}">${content}</ol>`;
  },
});

/** A caption or a note. No tag in it is the person's own. */
export const proseHtml = (text: string, maths: Maths = "katex"): string =>
  writeProse(text, htmlWriter(maths));

/** A title has formulas, all within its line, and no Markdown. */
export const writeTitle = (title: string, writer: ProseWriter): string =>
  proseParts(title)
    .map(({ text, tex }) => writer.part({ text, tex: tex && "inline" }))
    .join("");

export const titleHtml = (title: string, maths: Maths = "katex"): string =>
  writeTitle(title, htmlWriter(maths));

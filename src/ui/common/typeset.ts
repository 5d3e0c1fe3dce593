import katex from "katex";
import "katex/dist/katex.min.css";

/** Only the page's own TeX may set attributes. What a person wrote can do nothing but maths. */
export const typeset = (tex: string, own: boolean): string =>
  katex.renderToString(tex, {
    throwOnError: false,
    errorColor: "currentColor",
    strict: false,
    maxSize: 6,
    maxExpand: 200,
    trust: ({ command }) => own && command === "\\htmlData",
  });

/** The page's own TeX as MathML, which needs no style sheet. */
export const mathMl = (tex: string): string =>
  katex.renderToString(tex.replace(/\\htmlData\{[^}]*\}/g, ""), {
    output: "mathml",
    throwOnError: false,
    strict: false,
  });

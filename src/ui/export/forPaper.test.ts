import { expect, test } from "vitest";
import { inPowers } from "../../plot/export/powers";
import { texMarkup, texText } from "../../plot/export/texText";
import { nameMarkup, proseLatex, titleLatex } from "./proseLatex";

const { raw } = String;

test.each([
  ["1e−8", "$10^{−8}$"],
  ["−2.5e7", "$−2.5×10^{7}$"],
  ["$+1e−9$", "$+10^{−9}$"],
  ["$x$$ = 1.5e9 + …$", "$x$$ = 1.5×10^{9} + …$"],
  ["0.001, phase1e2", "0.001, phase1e2"],
])("the tick %s is printed as %s", (tick, printed) => expect(inPowers(tick)).toBe(printed));

test("TikZ writes fractions as fractions", () => {
  expect(texMarkup("$½x² + ⅔y$")).toBe(raw`\(\tfrac{1}{2}x{}^2 + \tfrac{2}{3}y\)`);
  expect(texText("¾ ⅒")).toBe(raw`$\tfrac{3}{4}$ $\tfrac{1}{10}$`);
});

test("a title's formulas reach TeX as formulas, and its words as words", () =>
  expect(titleLatex(raw`50% *of* $\gamma_n \lt ½ \in \R$`)).toBe(
    raw`50\% *of* \(\gamma_n < \ensuremath{\tfrac{1}{2}} \in \mathbb{R}\)`,
  ));

test.each([
  raw`\input{a}`,
  raw`\TextOrMath{\input{a}}{b}`,
  raw`\def\par{x}`,
  raw`x % y`,
  raw`\frac{1}{`,
  raw`\includegraphics{a}`,
  raw`x^^5c`,
])("%s reaches TeX as words", (tex) => expect(titleLatex(`$${tex}$`)).toBe(texText(tex)));

test("a caption keeps its emphasis, lists and displays in TeX", () =>
  expect(proseLatex("**So** $$x$$\n\n2. *a*")).toBe(
    raw`{\bfseries So}\par\centerline{\(\displaystyle x\)}\par \par \par{\advance\leftskip1.4em\noindent\llap{2.\ }{\itshape a}\par}`,
  ));

test.each([
  [raw`ours, $\gamma_{n} = 10^{-3}$`, "ours, $γ_{n} = 10^{−3}$"],
  ["$v^*$ at $5", "$v*$ at ﹩5"],
  [raw`$\input{a}$ $x_1_2$`, raw`\input{a} x_1_2`],
])("the name %s is the label %s", (name, markup) => expect(nameMarkup(name)).toBe(markup));

import { describe, expect, test } from "vitest";
import { proseParts } from "./prose";
import { mathMl, typeset } from "./typeset";

const { raw } = String;
const nested = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;

describe("a person's TeX", () => {
  test.each([
    raw`\frac{1}{1 + \frac{1}{\sqrt{1 + x^{2}}}} \le \left\| \hat\theta \right\|`,
    raw`\newcommand{\norm}[1]{\|#1\|} \norm{x} + \norm{Lx}`,
    raw`\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}`,
    raw`\begin{alignedat}{2} x &= 1 & y &= 2 \end{alignedat}`,
    raw`a \, `.repeat(100),
  ])("is set: %#", (tex) => {
    expect(typeset(tex, false)).toContain('class="katex"');
    expect(typeset(tex, false)).not.toContain("katex-error");
  });

  test.each([
    ["5,000 braces", nested("{", "}", 5000)],
    ["900 braces", nested("{", "}", 900)],
    ["deep fractions", nested(raw`\frac{1}{`, "}", 100)],
    ["depth without braces", nested(raw`\left(`, raw`\right)`, 150)],
    ["a macro that doubles", raw`\def\a#1{\a{#1#1}}\a x`],
    ["endless columns", raw`\begin{alignedat}{99999999} x \end{alignedat}`],
    ["the same by a macro", raw`\let\b\begin{matrix}\b{alignedat}{99999999} x`],
    ["sheer length", "x+".repeat(5000)],
  ])("is not set with %s", (_, tex) => expect(typeset(tex, false)).toBeNull());

  test("a definition that doubles itself ends as text", () =>
    expect(typeset(raw`\def\a{xx}` + raw`\edef\a{\a\a}`.repeat(25), false)).toMatch(
      /^<span class="katex-error"[^>]*>\\def/,
    ));

  test("sets no attribute and no link", () =>
    expect(typeset(raw`\htmlData{term=a}{x}\href{https://example.org}{x}`, false)).not.toMatch(
      /data-term|<a /,
    ));
});

test("the page's own TeX is set at any length, with its terms marked", () => {
  const tex = raw`\htmlData{term=B1}{\operatorname{prox}\,x} \iff \dots`.repeat(300);
  expect(typeset(tex, true).match(/data-term="B1"/g)).toHaveLength(300);
  expect(mathMl(tex).match(/⟺/g)).toHaveLength(300);
});

test.each([
  [raw`a $x$ b`, ["a ", "x", " b"]],
  [raw`\$5 and $\$ y$, or $6`, ["$5 and ", raw`\$ y`, ", or $6"]],
  [raw`$a\\$ b`, ["", raw`a\\`, " b"]],
  ["$$a$$ or $b$$c$", ["", "a", " or ", "b", "", "c", ""]],
  [raw`\(\gamma\) and \[a\\[2pt]b\]`, ["", raw`\gamma`, " and ", raw`a\\[2pt]b`, ""]],
  ["wheat costs $143 and barley $60", ["wheat costs $143 and barley $60"]],
  ["$5 to $6, so $2x$ or $ y $", ["$5 to $6, so ", "2x", " or ", " y ", ""]],
  [raw`a lone \( and $x$`, [raw`a lone \( and `, "x", ""]],
  ["$5 for $x$, $6 for $$y$$, or $2x $.", ["$5 for ", "x", ", $6 for ", "y", ", or ", "2x ", "."]],
])("the parts of %s", (text, parts) =>
  expect(proseParts(text).map((part) => part.text)).toEqual(parts),
);

test("of very many formulas the first are set, and the rest kept", () => {
  const parts = proseParts("$x$ ".repeat(50_000));
  expect(parts).toHaveLength(601);
  expect(parts.at(-1).text).toBe(` ${"$x$ ".repeat(49_700)}`);
});

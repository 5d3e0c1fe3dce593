import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeXml } from "../../plot/svg";
import { proseHtml } from "./proseHtml";

const { raw } = String;
/** The HTML with each formula as its TeX, in ⟨⟩ or, where it is displayed, in ⟦⟧. */
const brief = (text) =>
  proseHtml(text, "mathml").replace(
    /<math([^>]*)>.*?x-tex">(.*?)<\/annotation>.*?<\/math>/gs,
    (_, attributes, tex) => (attributes.includes("block") ? `⟦${tex}⟧` : `⟨${tex}⟩`),
  );

test.each([
  ["*one*, _two_ and **three**", "<em>one</em>, <em>two</em> and <strong>three</strong>"],
  ["*x* and **Z** and *all of Z*", "<em>x</em> and <strong>Z</strong> and <em>all of Z</em>"],
  ["*here v* is dual* and **so is L***", "<em>here v* is dual</em> and <strong>so is L*</strong>"],
  [
    "**v* moves**, **x** and ***y***",
    "<strong>v* moves</strong>, <strong>x</strong> and <em><strong>y</strong></em>",
  ],
  ["**$x_1^*$ or $y_2^*$**", "<strong>⟨x_1^*⟩ or ⟨y_2^*⟩</strong>"],
  ["so\n$$a *b* c$$\nand \\[d\\] \\(e\\)", "so⟦a *b* c⟧and⟦d⟧⟨e⟩"],
  [raw`\*not this\*`, "*not this*"],
  [
    "[the *paper*](https://example.org/a_b?c=1&d)",
    '<a href="https://example.org/a_b?c=1&#38;d" target="_blank" rel="noopener noreferrer">the <em>paper</em></a>',
  ],
])("%s is set", (text, html) => expect(brief(text)).toBe(`<p>${html}</p>`));

test("lists nest, and keep their first number", () =>
  expect(brief("Then:\n- $a$\n  - b\n- c\n\n3. d\n4. e\n\nEnd\n* f\n* g")).toBe(
    '<p>Then:</p><ul><li>⟨a⟩<ul><li>b</li></ul></li><li>c</li></ul><ol start="3"><li>d</li><li>e</li></ol><p>End</p><ul><li>f</li><li>g</li></ul>',
  ));

test.each([
  "0 ∈ Ax + L*BLx, so −L*v* ∈ Ax and v* ∈ BLx",
  "(x, v*) and (a*, b*), f^* and g^{*} or h^{*}",
  "*Note that v* is scaled",
  "2*3*4 and a * b * c and x**2 + y**2",
  "x_1 + y_1, max_iter_count, ‖x‖_1 + (y)_+ + (z)_+",
  "by (*) and (*), or (**) and (**)",
  "* marks the adjoint",
  "# of steps\n#1 is best\n===",
  "> 0 for all n, a < b > c, <b>bold</b> <img src=x onerror=alert(1)> <!-- c --> &amp;",
  "``quoted'' and `so`, ~5 and ~~6~~\n| a | b |",
  raw`\lambda \{a\} \\ \# a backslash at the end ` + "\\\nof a line",
  "---",
  "[0, 1](x), [1]: a reference, and [2]",
  "[a](javascript:alert(1)) [b](data:text/html,x) [c](//example.org) <javascript:x>",
  "![a picture](https://example.org/a.png)",
  "wheat costs $143 and barley $60 \ue0000\ue001",
])("%s stays as it was typed", (text) => expect(brief(text)).toBe(`<p>${escapeXml(text)}</p>`));

test("no letter is lost, and no tag is the person's", () => {
  const signs = fc.constantFrom(
    ...raw`* ** _ [ ] ( ) < > ! # \ - a v L`.split(" "),
    " ",
    "\n",
    "\n- ",
    "<a>",
  );
  const letters = (text) => text.replace(/[^avL]/g, "");
  fc.assert(
    fc.property(fc.string({ unit: signs, maxLength: 30, size: "max" }), (text) => {
      const html = brief(text)
        .replace(/<annotation.*?>/g, "")
        .replace(/<\/?(p|em|strong|ul|li)>/g, "");
      fc.pre(!/\\[([]/.test(text));
      expect(html).not.toContain("<");
      expect(letters(html)).toBe(letters(text));
    }),
    { seed: 8, numRuns: 400 },
  );
});

test("a text with very many signs, or nested very deep, is shown whole", () => {
  expect(brief("*a ".repeat(20_000))).toBe(`<p>${"*a ".repeat(20_000)}</p>`);
  expect(brief(`${"- ".repeat(300)}end`).match(/<ul>|end/g)).toHaveLength(13);
});

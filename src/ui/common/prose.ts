/** So much of one text is typeset: a few pages' worth. Formulas past that stay as they were typed. */
const MOST_FORMULAS = 300;
const MOST_TEX = 10_000;

const CLOSERS: Record<string, string | undefined> = {
  $: "$",
  $$: "$$",
  "\\(": "\\)",
  "\\[": "\\]",
};

export interface ProsePart {
  text: string;
  /** How it is set, if it is a formula. */
  tex?: "inline" | "displayed";
}

/** A person's text as plain parts with TeX between them. TeX stands in $…$, $$…$$, \(…\) or \[…\]; \$ is a dollar. */
export function proseParts(text: string): ProsePart[] {
  const parts: ProsePart[] = [];
  const plain = (from: number, to?: number) => ({
    text: text.slice(from, to).replaceAll("\\$", "$"),
  });
  // After a price, as in "$5 or $6" and "$5 for $x$", the next dollar begins something.
  const isPrice = (from: number, to: number) =>
    /^\$\d/.test(text.slice(from, from + 2)) &&
    /^(.\$\d|\s\$[\p{L}\\$])/su.test(text.slice(to - 1, to + 2));
  const signs = /\\[\\$()[\]]|\$\$?/g;
  let [done, texLeft] = [0, MOST_TEX];
  let open: { sign: string; index: number } | null = null;
  for (let match; (match = signs.exec(text));) {
    const { index } = match;
    const canClose: boolean = open !== null && !isPrice(open.index, index);
    // "$a$$b$" is two formulas.
    const sign: string = canClose && open?.sign === "$" && match[0] === "$$" ? "$" : match[0];
    signs.lastIndex = index + sign.length;
    if (open && canClose && sign === CLOSERS[open.sign]) {
      texLeft -= index - open.index;
      if (texLeft < 0 || parts.length >= 2 * MOST_FORMULAS) break;
      parts.push(plain(done, open.index), {
        text: text.slice(open.index + open.sign.length, index),
        tex: ["$$", "\\["].includes(open.sign) ? "displayed" : "inline",
      });
      [done, open] = [signs.lastIndex, null];
    } else if (sign[0] === "$" || (!open && CLOSERS[sign])) open = { sign, index };
  }
  return [...parts, plain(done)];
}

/** So much of one text is typeset: a few pages' worth. Formulas past that stay as they were typed. */
const MOST_FORMULAS = 300;
const MOST_TEX = 10_000;

/** A person's text as plain parts with TeX between them. TeX stands in dollars; \$ is a dollar. */
export function proseParts(text: string): string[] {
  const parts: string[] = [];
  const plain = (from: number, to?: number) => text.slice(from, to).replaceAll("\\$", "$");
  let [done, opened, texLeft] = [0, -1, MOST_TEX];
  for (const { 0: sign, index } of text.matchAll(/\\[\\$]|\$/g)) {
    if (sign !== "$") continue;
    if (opened < 0 || index === opened + 1) opened = index;
    else {
      texLeft -= index - opened;
      if (texLeft < 0 || parts.length >= 2 * MOST_FORMULAS) break;
      parts.push(plain(done, opened), text.slice(opened + 1, index));
      [done, opened] = [index + 1, -1];
    }
  }
  return [...parts, plain(done)];
}

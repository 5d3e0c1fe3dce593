// Backslashes in JSON strings. To JSON, \theta is a tab and "heta"; to whoever typed it, it is θ.

const CONTROLS: Record<string, string> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" };

/** The commands of TeX that begin like a line end or a tab. */
const COMMAND = new RegExp(
  `^(${[
    "nabla|natural|ne|neq|neg|neg\\w+space|nearrow|nwarrow|new(line|command)|nexists|ni|nu",
    "not|notin|norm|normalsize|nolimits|nonumber|n[gl]eq(q|slant)?|ngtr|nless|nmid|nparallel",
    "n(prec|succ|subset|supset)(eq)?|nsim|ncong|n[vV][dD]ash|n([lL]eft|[rR]ight)\\w*arrow",
    "tag|tanh?|tau|tbinom|text\\w*|tfrac|therefore|theta|thi(ck|n)space|tilde|times|tiny|to|top",
    "triangle\\w*|tt|twohead\\w+",
    "rang(le)?|rarr|rbrac[ek]|rceil|reals|renewcommand|restriction|rfloor|rho|right\\w*|rlap|rm",
    "rrbracket|rtimes|rule|r[vV]ert",
  ].join("|")})$`,
);

/** Nobody means a backspace or a form feed, so before a letter \b and \f are always TeX. */
const couldBeTex = (word: string) => (/^[bf]/.test(word) ? word.length > 1 : COMMAND.test(word));

/** Outside dollars a new line may well begin with "u", "e.g." or "eq". */
const isTexAnywhere = (word: string) => word.length > 3 || /^([bf]|rho$|tau$|top$)/.test(word);

/** Commands that settle the matter even in a file that looks as if a program wrote it. */
const SURELY_TEX = /^(beta|bar|begin|bf|big+[lr]?|binom|bmod|boldsymbol|bot|boxed|frac|forall)$/;

const ESCAPE = /\\(u[\da-fA-F]{4}|[a-zA-Z]+|[^])|\$/g;

/** What an escape means in JSON. A backslash that JSON does not know stays. */
function asJson(escaped: string): string {
  if (/^u[\da-f]{4}$/i.test(escaped)) return String.fromCharCode(parseInt(escaped.slice(1), 16));
  if (escaped[0] in CONTROLS) return CONTROLS[escaped[0]] + escaped.slice(1);
  return `"'/\\`.includes(escaped) ? escaped : `\\${escaped}`;
}

/** Who wrote a string: certainly a program, probably a program (judging by its file), or possibly a person. */
export type Author = "program" | "likelyProgram" | "anyone";

/** The text that stands between a string's quotes. */
export function unescaped(written: string, author: Author): string {
  if (!written.includes("\\")) return written;
  const escapes = written.match(ESCAPE) ?? [];
  const words = escapes.map((escape) => escape.slice(1));
  const hasBareTex = words.some(
    (word) => SURELY_TEX.test(word) || (/^[a-z]/i.test(word) && asJson(word)[0] === "\\"),
  );
  // Whoever doubles the backslash of one command means \n and \t as JSON does.
  const doubles = /\\\\[a-z]{2}/i.test(written);
  const mayBeTex = author !== "program" && (hasBareTex || (author === "anyone" && !doubles));
  const rowsAreBare = mayBeTex && words.includes("begin");
  let dollarsLeft = words.filter((word) => word === "").length;
  let inMaths = false;
  return written.replace(ESCAPE, (whole, word: string | undefined, at: number) => {
    if (word === undefined) {
      dollarsLeft--;
      if (written[at - 1] !== "$") inMaths = !inMaths && dollarsLeft > 0;
      return whole;
    }
    if (word === "\\" && rowsAreBare) return whole;
    return mayBeTex && couldBeTex(word) && (inMaths || isTexAnywhere(word)) ? whole : asJson(word);
  });
}

/** Plain JSON, in which a control character that could be taken for TeX is written as \u0009. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value).replace(/\\(?:\\|([bfnrt][a-zA-Z]*))/g, (whole, word?: string) =>
    word && couldBeTex(word)
      ? `\\u${CONTROLS[word[0]].charCodeAt(0).toString(16).padStart(4, "0")}${word.slice(1)}`
      : whole,
  );

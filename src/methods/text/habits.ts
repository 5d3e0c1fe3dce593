// What people bring from papers and from programs, and how a method's text says the same.
import { Refusal } from "../../syntax/tree";

const RESOLVENT = "a resolvent, or a prox, is written J(gamma A, y)";

/** In a line that cannot be read, each of these is a truer cause than the token that it fails at. */
const IN_A_LINE: readonly [RegExp, string][] = [
  [/%|\/\//, "a comment begins with #"],
  [
    /(?<=^\s*)(?:for|while|repeat|until|end)\b(?!\s*=)/i,
    "the lines are one step, and the run repeats it: leave out the loop",
  ],
  [/\b(?:J[_^]|prox\s*\(|prox_)/i, RESOLVENT],
  [/\((?:Id|I)\s*\+[^()]*[AB]\s*\)\s*(?:\^|⁻)/, RESOLVENT],
  [
    /\p{L}(?:[_^][{(]|\[)\s*[nk]\s*(?:[-+−]\s*1\s*)?[})\]](?=\s*(?::?=|←))|\p{L}(?:\^?\+|⁺)(?=\s*=)(?!=)|\p{L}(?:_[{(]|\[)\s*[nk]\b/u,
    "a name has no step number: “x = …” sets the next x, and a name of a “start” line is kept from step to step",
  ],
  [/[-+*/]=/, "write the whole right side, as in u = u + y"],
  [/(?<=^\s*)\(\s*\p{L}+\s*,[^=]*=/u, "set one name on a line, as in x = …"],
  [
    /(?<![L\p{L}])(?!L)\p{L}+['′’]/u,
    "a name has no prime: take another, such as x1. An inner product is ⟨x, y⟩",
  ],
  [/∇/, "the gradient of a smooth term is the value of its operator, as in B(L x)"],
];

/** For names that the text has not given a meaning. */
const NAMES: readonly [RegExp, string][] = [
  [/^x_?0$/, "keep the start with the line “start $& = x”"],
  [/^v_?0$/, "keep the start with the line “start $& = v”"],
  [/^\p{L}_[nk]$/u, "a name has no step number, and stands for its latest value"],
  [/^(?:J_|[pP]rox).*/, RESOLVENT],
  [/^k$/, "the steps are counted by n, from 0"],
  [/^I$/, "the identity is Id"],
  [/^K$/, "the linear map is L"],
  [/^[CFT]$/, "a problem has the two operators A and B"],
];

export function adviceOnName(name: string): string | undefined {
  const found = NAMES.find(([pattern]) => pattern.test(name));
  return found && name.replace(...found);
}

/** The refusal of a line without its label and its comment, which begins at `offset` of the text. */
export function habitIn(line: string, offset: number): Refusal | undefined {
  for (const [pattern, cause] of IN_A_LINE) {
    const found = pattern.exec(line);
    if (!found) continue;
    const from = offset + found.index;
    return new Refusal(cause, { from, to: from + found[0].length });
  }
}

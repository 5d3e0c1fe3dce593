// LaTeX's package optidef: \begin{mini}{x}{f(x)}{label}{name}, and \addConstraint{left}{right}{range}.
import type { Token } from "../../../syntax/tokens";

/** The contents of up to `most` groups in braces from here on, and the place after them. */
function groupsAt(tokens: readonly Token[], from: number, most: number): [Token[][], number] {
  const groups: Token[][] = [];
  let at = from;
  while (groups.length < most) {
    let start = at;
    while (tokens[start]?.text === "\n") start++;
    if (tokens[start]?.text !== "{") break;
    let [end, depth] = [start, 0];
    do depth += Number(tokens[end].text === "{") - Number(tokens[end].text === "}");
    while (depth > 0 && ++end < tokens.length);
    if (depth > 0) break;
    groups.push(tokens.slice(start + 1, end));
    at = end + 1;
  }
  return [groups, at];
}

/** The same problem as plain lines. */
export function withoutOptidef(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length;) {
    const token = tokens[i++];
    const symbol = (text: string): Token => ({ ...token, kind: "symbol", text });
    const sense = /^\\begin\{(?:arg)?(min|max)ie?[*!]?\}$/.exec(token.text)?.[1];
    if (sense) {
      // Options of layout, as in |s| and [2].
      while (/^[|[<]$/.test(tokens[i]?.text ?? "")) i += 3;
      const [[chosen = [], objective = [], , name = []], end] = groupsAt(tokens, i, 4);
      const below = chosen.length > 0 ? [symbol("_"), symbol("{"), ...chosen, symbol("}")] : [];
      result.push(symbol(`${sense}imize`), ...below, ...name, ...objective, symbol("\n"));
      i = end;
    } else if (token.text === "\\addConstraint") {
      const [parts, end] = groupsAt(tokens, i, 3);
      result.push(symbol("\n"), ...parts.flat(), symbol("\n"));
      i = end;
    } else result.push(token);
  }
  return result;
}

// In an LP file, as CPLEX and LINDO read one, a variable is at least 0 unless its bounds say otherwise.
import type { Node } from "../../syntax/tree";
import type { Chain } from "./paper/chains";
import { descendants, literal } from "./nodes";

const isLpFile = (text: string) =>
  /^[ \t]*end$/i.test(
    text
      .trimEnd()
      .split(/[\r\n]/)
      .at(-1) ?? "",
  ) && /^[ \t]*(subject to|such that|st|s\.t\.)(?!\w)/im.test(text);

function boundsBelow({ lists, relations }: Chain, name: string): boolean {
  const k = lists.findIndex((list) =>
    list.some((node) => node.type === "name" && node.name === name),
  );
  return k >= 0 && ((relations[k] ?? "<=") !== "<=" || (relations[k - 1] ?? ">=") !== ">=");
}

/** The constraints that such a file leaves unsaid. No other text has any. */
export function impliedBounds(
  text: string,
  objective: Node,
  constraints: readonly Chain[],
  ...known: ReadonlyMap<string, unknown>[]
): Chain[] {
  if (!isLpFile(text)) return [];
  const section = text.search(/^[ \t]*bounds[ \t]*\r?$/im);
  const bounds = constraints.filter(({ from }) => section >= 0 && from > section);
  const nodes = [objective, ...constraints.flatMap(({ lists }) => lists.flat())].flatMap(
    descendants,
  );
  const variables = new Map(
    nodes.flatMap((node) => (node.type === "name" ? [[node.name, node] as const] : [])),
  );
  return [...variables.values()]
    .filter(({ name }) => !/^inf(inity)?$/i.test(name) && !known.some((names) => names.has(name)))
    .filter(({ name }) => !bounds.some((chain) => boundsBelow(chain, name)))
    .map((node) => ({
      lists: [[node], [literal(0, node)]],
      relations: [">="],
      from: node.from,
      to: node.to,
    }));
}

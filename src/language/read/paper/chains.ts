// What the commas between relations mean.
import { Refusal, spanning, type Node, type Span } from "../../../syntax/tree";
import { descendants, namesIn } from "../nodes";

export type Relation = "<=" | ">=" | "=";

/** 0 ≤ x, y ≤ 1 has the lists (0), (x, y) and (1). Each relation holds between all their members. */
export interface Chain extends Span {
  lists: Node[][];
  relations: Relation[];
}

/** Joins to the relations the bare expressions that stand between the commas. */
export function gathered(items: readonly Chain[], isDefined: (name: string) => boolean): Chain[] {
  const isConstant = (list: Node[]) =>
    list.flatMap(namesIn).every((name) => isDefined(name) || /^(pi|inf)$/i.test(name));
  const isPlain = (list: Node[]) =>
    list.every(({ type }) => type === "name" || type === "index") && !isConstant(list);
  const chains: Chain[] = [];
  let bare: Node[] = [];
  /** As "0 <= x" does, which more members may follow. */
  const endsOpen = (chain?: Chain) =>
    chain?.lists.length === 2 && isConstant(chain.lists[0]) && isPlain(chain.lists[1]);
  const refuse = (node: Node) =>
    new Refusal(
      descendants(node).some(
        (part) => part.type === "over" && part.name !== "sum" && part.from === node.from,
      )
        ? "a problem has one goal: write a game as “solve 0 in” and the gradient of each player's cost in their own variable"
        : node.type === "number"
          ? "a number stands alone here: write decimals with a point, and a vector in brackets"
          : `this is not a constraint: it has no <=, >= or =${descendants(node).some((part) => part.type === "number" && part.from === node.from) ? " (a decimal is written with a point)" : ""}`,
      node,
    );
  for (const item of items) {
    const [first, ...rest] = item.lists;
    if (item.relations.length === 0) {
      if (isConstant(first)) throw refuse(first[0]);
      bare.push(...first);
      continue;
    }
    const open = chains.at(-1);
    const closes =
      rest.length === 1 && isPlain(first) && isConstant(rest[0]) && item.relations[0] !== "=";
    if (open && endsOpen(open) && closes && open.relations[0] === item.relations[0]) {
      const lists = [open.lists[0], [...open.lists[1], ...bare, ...first], ...rest];
      chains[chains.length - 1] = {
        lists,
        relations: [...open.relations, ...item.relations],
        ...spanning(open, item),
      };
    } else if (bare.length > 0 && isConstant(first)) throw refuse(bare[0]);
    else
      chains.push({
        ...item,
        lists: [[...bare, ...first], ...rest],
        from: bare[0]?.from ?? item.from,
      });
    bare = [];
  }
  if (bare.length === 0) return chains;
  const open = chains.pop();
  if (!open || !endsOpen(open)) throw refuse(bare[0]);
  return [
    ...chains,
    { ...open, lists: [open.lists[0], [...open.lists[1], ...bare]], to: bare[bare.length - 1].to },
  ];
}

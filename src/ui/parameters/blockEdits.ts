// Reading and changing the settings for blocks and memory, as their fields hold them.
import { readOrder } from "../../formats/readMethodSettings";
import { blockLabel } from "../../language/report/blockNames";
import { STEP_OF_SIDE } from "../../problem/blockSettings";
import { setProblem, type Edit } from "../../problem/edit";
import { InputError } from "../../problem/inputError";
import {
  ALL_AT_ONCE,
  type Activation,
  type Problem,
  type Schedule,
  type Side,
} from "../../problem/problem";
import { blockNames } from "../../methods/parameters";

/** Null gives all blocks of that side the common step again. */
export const setBlockSteps =
  (side: Side, steps: readonly Schedule[] | null): Edit =>
  (snapshot) => {
    const all = Object.entries({ ...snapshot.problem.blockSteps, [STEP_OF_SIDE[side]]: steps });
    const kept = all.filter(([, list]) => list);
    return setProblem({ blockSteps: kept.length > 0 ? Object.fromEntries(kept) : undefined })(
      snapshot,
    );
  };

/** The other reading of a list that was typed for γ or μ: its entries go to the blocks. */
export const listToBlocks =
  (side: Side, list: readonly number[]): Edit =>
  (snapshot) =>
    setBlockSteps(side, list)(setProblem({ [STEP_OF_SIDE[side]]: 1 })(snapshot));

export const setActivation =
  (changes: Partial<Activation>): Edit =>
  (snapshot) => {
    const { order, seed, delay } = { ...ALL_AT_ONCE, ...snapshot.problem.activation, ...changes };
    const activation = { order, seed: order === "random" ? seed : ALL_AT_ONCE.seed, delay };
    return setProblem({ activation: order === "all" && delay === 0 ? undefined : activation })(
      snapshot,
    );
  };

export const everyBlock = (problem: Problem): string[] => [
  ...blockNames(problem, "A"),
  ...blockNames(problem, "B"),
];

/** "A1 + B2, B1" */
export const orderText = (order: readonly (readonly string[])[]): string =>
  order.map((entry) => entry.join(" + ")).join(", ");

/** Commas part the steps. A block goes by its name, or by its label where that is one word. */
export function readTypedOrder(typed: string, problem: Problem): Activation["order"] {
  const text = typed.normalize("NFKC").trim();
  // A file's list of lists may be pasted.
  const plain = /^\[\s*\[/.test(text)
    ? text.replace(/\]\s*,\s*\[/g, ";").replaceAll(",", "+")
    : text;
  const labelled = (["A", "B"] as const).flatMap((side) =>
    blockNames(problem, side).map((name, j) => ({
      name,
      label: blockLabel(problem, side, j).normalize("NFKC"),
    })),
  );
  const nameOf = (word: string) => {
    const meant = labelled.filter(({ name, label }) => word === name || word === label);
    if (meant.length > 1 && !everyBlock(problem).includes(word))
      throw new InputError([], `“${word}” could be ${meant.map(({ name }) => name).join(" or ")}`);
    return meant.length === 1 ? meant[0].name : word;
  };
  const entries = plain
    .replace(/[[\]"']/g, "")
    .split(/[,;]/)
    .map((entry) =>
      entry
        .split(/[\s+&]+/)
        .filter(Boolean)
        .map(nameOf),
    );
  if (entries.at(-1)?.length === 0) entries.pop();
  return readOrder(entries, [], { A: problem.A.length, B: problem.B.length });
}

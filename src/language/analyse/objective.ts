// From the summands of an objective, or of a saddle function, to terms.
import { grouped } from "../../math/grouped";
import { filled, isZero } from "../../math/vector";
import { lifted, padded, total, type Affine } from "./algebra";
import { bundlesOf, nodeOf, type Evaluated, type Setting } from "./bundles";
import { tidied } from "./curves";
import type { Summand } from "../read/nodes";
import { type Core, type Term, type Wording } from "./terms";
import { affineTex } from "../report/tex";
import { treeOf } from "./trees";
import { wordingOf } from "./wording";

export function objectiveTerms(summands: readonly Evaluated[], setting: Setting): Term[] {
  const { text, space, senses, remarks } = setting;
  // A curve of weight 0 is gone, with its domain. Other parts stay, so that a slider keeps the blocks.
  const all = summands.flatMap((within) =>
    within.value.parts
      .filter(
        ({ weight, atom }) => weight !== 0 || (atom.type !== "curve" && atom.type !== "other"),
      )
      .map((part) => ({ ...part, within })),
  );
  const term = (
    wording: Wording,
    role: Term["role"],
    core: Core,
    rows: Affine[],
    rest: Affine,
  ): Term => ({
    ...wording,
    role,
    core,
    rows,
    linearPart: padded(rest.linear, space.dim).map((entry, i) => senses[i] * entry + 0),
    constant: senses[0] * rest.constant,
    conditions: [],
  });

  const bySummand = grouped(all, ({ within }) => within);
  const shown = new Set<Evaluated>();
  const terms = bundlesOf(all, setting).map(({ parts, core, rows, rest, remark }) => {
    const taken = grouped(parts, ({ within }) => within);
    const own = summands.filter((summand) => taken.has(summand));
    const whole = own.filter(
      (summand) => taken.get(summand)?.length === bySummand.get(summand)?.length,
    );
    whole.forEach((summand) => shown.add(summand));
    const pieces = own.flatMap((summand): Summand[] => {
      if (shown.has(summand)) return [summand];
      const byNode = new Map(
        taken
          .get(summand)
          ?.map((part) => [nodeOf(part), part.weight / (part.written?.weight || 1)]),
      );
      return [...byNode].map(([node, sign]) => ({ node, sign }));
    });
    const wording = wordingOf(text, pieces);
    if (remark) remarks.push(`${wording.label} ${remark}.`);
    const beside = total(whole.map(({ value }) => lifted(value)));
    return {
      ...term(wording, "objective", core, rows, total([rest, beside])),
      tree: () => treeOf({ ...beside, parts }, space),
    };
  });

  const left = summands.filter((summand) => !shown.has(summand));
  const [written, mixed] = [false, true].map((isMixed) =>
    left.filter((summand) => bySummand.has(summand) === isMixed),
  );
  const [rest, unwritten] = [left, mixed].map((some) =>
    total(some.map(({ value }) => lifted(value))),
  );
  const hasUnwritten = !isZero([...unwritten.linear, unwritten.constant]);
  if (written.length === 0 && !hasUnwritten) return terms;
  const leftOver = affineTex({ ...unwritten, linear: unwritten.linear.map(tidied) }, space.names);
  const wording = wordingOf(text, written, leftOver);
  const linear = term(
    { ...wording, label: wording.label || "the linear part" },
    "linear",
    { type: "linear" },
    [],
    rest,
  );
  const row = {
    linear: isZero(linear.linearPart) ? filled(space.dim) : linear.linearPart,
    constant: 0,
  };
  return [{ ...linear, rows: [row] }, ...terms].sort(
    (a, b) => (a.spans[0]?.from ?? Infinity) - (b.spans[0]?.from ?? Infinity),
  );
}

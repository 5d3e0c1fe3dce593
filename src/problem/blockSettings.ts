// The settings that name blocks, carried over to other blocks.
import { range } from "../math/vector";
import type { Activation, MethodSettings, Side } from "./problem";

export const STEP_OF_SIDE = { A: "gamma", B: "mu" } as const;

/** For each new block, the index that it had, or null for one that is new. */
export type BlockSources = Record<Side, readonly (number | null)[]>;

/** Every block stays where it is. */
export const sameBlocks = (blocks: Record<Side, readonly unknown[]>): BlockSources => ({
  A: range(blocks.A.length),
  B: range(blocks.B.length),
});

/** A new block gets a turn at the end, so that an order within the theorem stays so. */
function carriedOrder({ order }: Activation, sources: BlockSources): Activation["order"] {
  if (typeof order === "string") return order;
  const blocks = (["A", "B"] as const).flatMap((side) =>
    sources[side].map((source, j) => ({
      name: side + (j + 1),
      was: source === null ? null : side + (source + 1),
    })),
  );
  const heirsOf = (old: string | null) =>
    blocks.filter(({ was }) => was === old).map(({ name }) => name);
  const entries = [...order.map((entry) => entry.flatMap(heirsOf)), heirsOf(null)].filter(
    (entry) => entry.length > 0,
  );
  return entries.length > 0 ? entries : "cyclic";
}

/** A new block takes the common step. */
export function withBlocks<Settings extends MethodSettings>(
  settings: Settings,
  sources: BlockSources,
): Settings {
  const { blockSteps, activation } = settings;
  const [gamma, mu] = (["A", "B"] as const).map((side) => {
    const name = STEP_OF_SIDE[side];
    const steps = blockSteps?.[name];
    return steps && sources[side].map((from) => (from === null ? settings[name] : steps[from]));
  });
  return {
    ...settings,
    ...(blockSteps && { blockSteps: { ...(gamma && { gamma }), ...(mu && { mu }) } }),
    ...(activation && { activation: { ...activation, order: carriedOrder(activation, sources) } }),
  };
}

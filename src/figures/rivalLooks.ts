// How compared runs are told apart: a pinned run is solid, and another method is dashed.
import { range } from "../math/vector";
import type { Dash } from "../plot/graphics";
import type { Role } from "../plot/palette";
import { isPinned } from "../problem/compared";
import type { ComparedRun } from "../problem/document";

interface Look {
  role: Role;
  dash?: Dash;
}

/** The methods that lessons compare look the same in every chart, unless the colour is taken. */
export const RIVAL_LOOKS = {
  forwardBackwardForward: { role: "other5", dash: "dashed" },
  chambollePock: { role: "other4", dash: "dashDotted" },
  admm: { role: "muted", dash: "dashed" },
  haugazeau: { role: "other6", dash: "dotted" },
} as const;

const COLOURS: Role[] = [...range(6, 1).map((i) => `other${i}` as const), "muted"];
const DASHED = (["dashed", "dotted", "dashDotted"] as const).flatMap((dash) =>
  COLOURS.map((role): Look => ({ role, dash })),
);

/** No two are alike, and a colour is used again only when all have been. */
export function looksOf(compared: readonly ComparedRun[]): Look[] {
  const usual: Partial<Record<string, Look>> = RIVAL_LOOKS;
  const looks: Look[] = [];
  for (const run of compared) {
    const choices = isPinned(run)
      ? COLOURS.map((role): Look => ({ role }))
      : [usual[String(run.method)] ?? [], DASHED].flat();
    const isNew = ({ role }: Look, dashes: (dash?: Dash) => boolean) =>
      !looks.some((look) => look.role === role && dashes(look.dash));
    looks.push(
      choices.find((look) => isNew(look, () => true)) ??
        choices.find((look) => isNew(look, (dash) => dash === look.dash)) ??
        choices[0],
    );
  }
  return looks;
}

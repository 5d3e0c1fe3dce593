// The parts in which a step is shown. (3.16) has five, and any other method those of its text.
import { perObject } from "../math/memo";
import { PHASE_NAMES } from "../problem/document";
import type { MethodSettings } from "../problem/problem";
import { isPapersMethod, methodOf } from "./start";
import type { Method } from "./text/method";
import { symbolOf } from "./text/tokens";

export type Chosen = Pick<MethodSettings, "method">;

const namesIn = perObject(({ phases }: Method) =>
  phases.map(
    ({ label, assignments: [{ written }] }) =>
      label || `Find ${written.names.map(({ name }) => symbolOf(name)).join(" and ")}`,
  ),
);

/** Plain text, which may be a person's own. */
export const phaseNames = (chosen: Chosen): readonly string[] =>
  isPapersMethod(chosen) ? PHASE_NAMES : namesIn(methodOf(chosen.method));

export const lastPhaseOf = (chosen: Chosen): number => phaseNames(chosen).length - 1;

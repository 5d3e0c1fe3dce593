// Another splitting of the same problem, to which its method applies.
import { moveTerm } from "../language";
import { isIdentity } from "../math/matrix";
import { isZero } from "../math/vector";
import { methodOf } from "../methods/start";
import { systemOf } from "../methods/system";
import { obstacleTo, type Obstacle } from "../methods/text/obstacle";
import { withoutCoordinates } from "../problem/document";
import type { Edit } from "../problem/edit";
import { attempt, InputError } from "../problem/inputError";
import { blockCoordinates, type Problem, type Side } from "../problem/problem";
import { sourceMapOf, type NamedTerm } from "../problem/source";
import { firstDocument } from "./editor";

export interface Remedy {
  /** Plain text, with the person's own labels. */
  label: string;
  edit: Edit;
}

const OTHER: Record<Side, Side> = { A: "B", B: "A" };
/** Each move compiles the text, so a long one is not searched through. */
const MOST_MOVES = 6;

const obstacleOf = (problem: Problem) => obstacleTo(methodOf(problem.method), systemOf(problem));

const moving =
  (terms: readonly NamedTerm[]): Edit =>
  (snapshot) =>
    terms.reduce((moved, { id, side }) => moveTerm(id, OTHER[side])(moved), snapshot);

/** Of the terms that did move: one may push another out of its place. */
function movesText(before: Problem, after: Problem): string {
  const [old, now] = [before, after].map((problem) => sourceMapOf(problem)?.terms ?? []);
  const moved = now.filter(({ id, side }) =>
    old.some((term) => term.id === id && term.side !== side),
  );
  const parts = (["A", "B"] as const).flatMap((to) => {
    const labels = moved.filter(({ side }) => side === to).map(({ label }) => `“${label}”`);
    return labels.length > 0 ? `${labels.join(", ")} to ${to}` : [];
  });
  return `Move ${parts.join(", and ")}`;
}

/** With L = Id and no shifts, 0 ∈ Ax + Bx has the same solutions either way round. */
const EXCHANGE: Remedy = {
  label: "Exchange A and B",
  edit: (snapshot) => {
    const { problem, view } = snapshot;
    const exchanged = { ...problem, A: problem.B, B: problem.A };
    return { ...snapshot, problem: exchanged, view: withoutCoordinates(view) };
  },
};

function candidatesFor(problem: Problem, { lacking }: Obstacle): Remedy[] {
  const { A, B, L } = problem;
  if (!lacking) return [];
  const terms = sourceMapOf(problem)?.terms;
  if (!terms) {
    const isPlain = [...A, ...B].every(({ shift }) => isZero(shift));
    return isPlain && L.length === L[0].length && isIdentity(L) ? [EXCHANGE] : [];
  }
  const rough = lacking.blocks.flatMap((index) => blockCoordinates(problem[lacking.side], index));
  const leaving = terms.filter(
    ({ side, rows, role }) =>
      side === lacking.side && role !== "linear" && rows.some((row) => rough.includes(row)),
  );
  // The other side may have to make room first.
  const others = terms.filter(({ side, role }) => side !== lacking.side && role === "objective");
  return [[], ...others.slice(0, MOST_MOVES).map((term) => [term]), others]
    .map((first) => [...first, ...leaving])
    .filter(({ length }) => length <= MOST_MOVES)
    .map((some) => ({ label: "", edit: moving(some) }));
}

/** The least change that was found to help. Null if the method applies, or nothing helps. */
export function remedyFor(problem: Problem): Remedy | null {
  const obstacle = obstacleOf(problem);
  for (const { edit, label } of obstacle ? candidatesFor(problem, obstacle) : []) {
    const edited = attempt(() => edit({ ...firstDocument(), problem }));
    if (!(edited instanceof InputError) && !obstacleOf(edited.problem))
      return { edit, label: label || movesText(problem, edited.problem) };
  }
  return null;
}

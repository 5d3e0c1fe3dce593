// Whether a problem is one of the gallery's, unchanged. Only then do its title and its note hold.
import { create } from "zustand";
import type { Example } from "../content/examples";
import { FIRST_EXAMPLE } from "../content/firstExample";
import { readDocument } from "../formats/readDocument";
import { perObject } from "../math/memo";
import { inclusionKey, type Problem } from "../problem/problem";

/** The rest of the gallery brings the compiler with it, so it is loaded only when it may matter. */
export const useKnownExamples = create<readonly Example[]>(() => [FIRST_EXAMPLE]);

const keyOf = perObject(({ file }: Example) => inclusionKey(readDocument(file).problem));

export const exampleOf = (problem: Problem, known = useKnownExamples.getState()) =>
  known.find(
    (example) => example.file.title === problem.title && keyOf(example) === inclusionKey(problem),
  );

export async function loadExamplesFor(title: string): Promise<void> {
  if (title === "" || title === FIRST_EXAMPLE.file.title) return;
  useKnownExamples.setState((await import("../content/examples")).EXAMPLES, true);
}

/** `after`, less an example's title if the edit has made it another problem. */
export function withoutStaleTitle(before: Problem, after: Problem): Problem {
  const changed = after.title === before.title && inclusionKey(after) !== inclusionKey(before);
  return changed && exampleOf(before) ? { ...after, title: "" } : after;
}

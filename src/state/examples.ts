// Whether a problem is one of the gallery's, unchanged. Only then do its title and its note hold.
import { EXAMPLES, type Example } from "../content/examples";
import { readDocument } from "../formats/readDocument";
import { perObject } from "../math/memo";
import { inclusionKey, type Problem } from "../problem/problem";

const keyOf = perObject(({ file }: Example) => inclusionKey(readDocument(file).problem));

export const exampleOf = (problem: Problem) =>
  EXAMPLES.find(
    (example) => example.title === problem.title && keyOf(example) === inclusionKey(problem),
  );

/** `after`, less an example's title if the edit has made it another problem. */
export function withoutStaleTitle(before: Problem, after: Problem): Problem {
  const changed = after.title === before.title && inclusionKey(after) !== inclusionKey(before);
  return changed && exampleOf(before) ? { ...after, title: "" } : after;
}

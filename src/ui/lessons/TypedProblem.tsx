import { interpretationOf } from "../../language/report/interpretation";
import type { Problem } from "../../problem/problem";

/** The problem as it would be typed, each term in the colour of its side. */
export function TypedProblem({ problem }: { problem: Problem }) {
  const text = problem.source?.text ?? "";
  const terms = interpretationOf(problem)?.terms ?? [];
  const spans = (terms.length > 1 ? terms : [])
    .flatMap(({ spans, side }) => spans.map((span) => ({ ...span, side })))
    .sort((one, other) => one.from - other.from);
  return (
    <p className="typed-problem" role="note" aria-label="The problem">
      {spans.map(({ from, to, side }, i) => (
        <span key={from}>
          {text.slice(spans[i - 1]?.to ?? 0, from)}
          <span data-subject={side}>{text.slice(from, to)}</span>
        </span>
      ))}
      {text.slice(spans.at(-1)?.to ?? 0)}
    </p>
  );
}

import { memo, type ReactNode } from "react";
import { lastResults } from "../../math/memo";
import type { Problem } from "../../problem/problem";
import { statementOf } from "../../problem/statement";
import { useMoment } from "../../state/moment";
import { Tex } from "../common/Tex";

const statementNow = lastResults(1, (A: Problem["A"], B: Problem["B"], L: Problem["L"]) =>
  statementOf({ A, B, L }),
);

/** The problem on the stage, in TeX. */
export function useStatement(): ReturnType<typeof statementOf> | null {
  const problem = useMoment()?.problem;
  return problem ? statementNow(problem.A, problem.B, problem.L) : null;
}

export const TexLines = memo(function TexLines(props: {
  lines: readonly string[];
  small?: boolean;
}) {
  return props.lines.map((line, i) => (
    <div key={i} className={props.small ? "definition" : undefined}>
      <Tex own>{line}</Tex>
    </div>
  ));
});

export function DualAndZ() {
  const statement = useStatement();
  return (
    statement && (
      <>
        <h3>The dual problem</h3>
        <TexLines lines={statement.dual} small />
        <h3>Z holds the points (x, v*) with</h3>
        <TexLines lines={statement.kuhnTucker} small />
      </>
    )
  );
}

/** The problem with what its names stand for, and then `children`. */
export function Statement({ children }: { children?: ReactNode }) {
  const statement = useStatement();
  return (
    <div className="statement" role="group" aria-label="The problem, typeset" tabIndex={0}>
      {statement && <TexLines lines={statement.primal} />}
      {statement && <TexLines lines={statement.definitions} small />}
      {children}
    </div>
  );
}

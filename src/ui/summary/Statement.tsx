import { memo, type ReactNode } from "react";
import { interpretationOf } from "../../language";
import { lastResults, perObject } from "../../math/memo";
import type { Problem } from "../../problem/problem";
import { iteratedOperators, statementOf } from "../../problem/statement";
import { Tex } from "../common/Tex";
import { useMoment } from "../lab";
import { typedLines } from "./typedTex";

const statementNow = lastResults(1, (A: Problem["A"], B: Problem["B"], L: Problem["L"]) =>
  statementOf({ A, B, L }),
);

/** The problem on the stage, in TeX. */
function useStatement(): ReturnType<typeof statementOf> | null {
  const problem = useMoment()?.problem;
  return problem ? statementNow(problem.A, problem.B, problem.L) : null;
}

const TexLines = memo(function TexLines(props: { lines: readonly string[]; small?: boolean }) {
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

/** The operators that the blocks are: with their shifts, or as the formulas `ofSteps` name them. */
export function Operators({ ofSteps = false }: { ofSteps?: boolean }) {
  const statement = useStatement();
  const problem = useMoment()?.problem;
  if (!statement || !problem) return null;
  return (
    <div className="statement operators" role="group" aria-label="A, B and L" tabIndex={0}>
      <TexLines
        lines={ofSteps ? iteratedOperators(statement, problem) : statement.operators}
        small
      />
    </div>
  );
}

const typedLinesOf = perObject(typedLines);

/** The problem as it was typed, or `ofBlocks` with what their names stand for; then `children`. */
export function Statement({ ofBlocks, children }: { ofBlocks?: boolean; children?: ReactNode }) {
  const statement = useStatement();
  const problem = useMoment()?.problem;

  const typed = !ofBlocks && problem && interpretationOf(problem);
  return (
    <div className="statement" role="group" aria-label="The problem, typeset" tabIndex={0}>
      {statement && <TexLines lines={typed ? typedLinesOf(typed) : statement.primal} />}
      {statement && !typed && <TexLines lines={statement.definitions} small />}
      {children}
      {statement && typed && children && statement.definitions.length > 0 && (
        <>
          <h3>where</h3>
          <TexLines lines={statement.definitions} small />
        </>
      )}
    </div>
  );
}

import { useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { statementOf } from "../../problem/statement";
import { useLab } from "../../state/store";
import { Tex } from "../common/Tex";
import { useCalm } from "../common/useCalm";

const Lines = ({ lines, className }: { lines: readonly string[]; className?: string }) =>
  lines.map((line, i) => (
    <div key={i} className={className}>
      <Tex own>{line}</Tex>
    </div>
  ));

export function Statement() {
  const inclusion = useCalm(
    useLab(
      useShallow(
        ({
          document: {
            problem: { A, B, L },
          },
        }) => ({ A, B, L }),
      ),
    ),
  );
  const { primal, definitions, dual, kuhnTucker } = useMemo(
    () => statementOf(inclusion),
    [inclusion],
  );
  const [more, setMore] = useState(false);
  return (
    <div className="statement scrolls" role="group" aria-label="The problem, typeset" tabIndex={0}>
      <Lines lines={primal} />
      <Lines lines={definitions} className="definition" />
      <details className="minor" onToggle={({ currentTarget }) => setMore(currentTarget.open)}>
        <summary>Its dual, and Z</summary>
        {more && (
          <>
            <h3>The dual problem</h3>
            <Lines lines={dual} className="definition" />
            <h3>Z holds the points (x, v*) with</h3>
            <Lines lines={kuhnTucker} className="definition" />
          </>
        )}
      </details>
    </div>
  );
}

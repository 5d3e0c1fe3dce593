import { useState } from "react";
import { DualAndZ, Statement } from "../summary/Statement";

/** The blocks' problem, with its dual and Z a click away. */
export function BlockStatement() {
  const [more, setMore] = useState(false);
  return (
    <Statement ofBlocks>
      <details className="minor" onToggle={({ currentTarget }) => setMore(currentTarget.open)}>
        <summary>Its dual, and Z</summary>
        {more && <DualAndZ />}
      </details>
    </Statement>
  );
}

import type { ReactNode } from "react";
import { useKeptBack, useLab } from "../lab";

/** Something that tells how the run ends. While that is hidden, a line says so if it has a `name`. */
export function KeptBack({ name, children }: { name?: string; children?: ReactNode }) {
  const lab = useLab();
  if (!useKeptBack()) return children;
  return (
    name && (
      <p className="hint kept-back">
        {name} is hidden until the last step.{" "}
        {lab.offers("views") && (
          <button className="link" onClick={() => lab.editor.look({ hidesNext: false })}>
            Show what comes next
          </button>
        )}
      </p>
    )
  );
}

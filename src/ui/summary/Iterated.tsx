import { useState } from "react";
import { setScaling } from "../../language";
import { factorsText, sourceMapOf } from "../../problem/source";
import { useEditor, useLab, useMoment } from "../lab";
import { Operators } from "./Statement";

export function ScalingSwitch({ onSwitch }: { onSwitch?: () => void }) {
  const lab = useLab();
  const scaling = useEditor(({ document }) => document.problem.source?.scaling ?? true);
  function choose(wanted: boolean) {
    const refusal = lab.editor.edit(setScaling(wanted));
    if (refusal) lab.notices.complain("edit", `Nothing was changed: ${refusal.reason}.`);
    onSwitch?.();
  }
  return (
    <label className="check">
      <input type="checkbox" checked={scaling} onChange={({ target }) => choose(target.checked)} />
      Scale it where that helps
    </label>
  );
}

/** What a scaled run's numbers belong to. With `switched`, it stays so that scaling can be turned back on. */
export function Iterated({ switched = false }: { switched?: boolean }) {
  const problem = useMoment()?.problem;
  const [wasSwitched, setSwitched] = useState(false);
  if (!problem || !sourceMapOf(problem)) return null;
  const factors = factorsText(problem);
  if (!factors && !(switched && (wasSwitched || !problem.source?.scaling))) return null;
  return (
    <section className="iterated" aria-label="The problem that is iterated">
      <div className="row wraps">
        <p className="hint">{factors ? `Iterated with ${factors}:` : "Iterated as written."}</p>
        {factors && <Operators ofSteps />}
        {switched && <ScalingSwitch onSwitch={() => setSwitched(true)} />}
      </div>
    </section>
  );
}

import { useEffect, useState } from "react";
import { IconButton } from "../common/Icon";
import { ContinueButton } from "../gallery/ContinueButton";
import { useEditor, useLab, useResults } from "../lab";

/** On arriving without a link: what this is, and the work that was left last time. */
export function Welcome() {
  const lab = useLab();
  const [opening] = useState(() => lab.editor.getState().opened);
  const [closed, setClosed] = useState(false);
  const elsewhere = useEditor(({ opened }) => opened !== opening);
  const drawn = useResults(({ solved }) => solved !== null);

  useEffect(() => {
    if (!drawn || lab.prefersStillness() || lab.editor.getState().opened !== opening) return;
    return lab.player.unfoldFirstStep();
  }, [lab, drawn, opening]);

  if (closed || elsewhere) return null;
  return (
    <section className="welcome" aria-label="Welcome">
      <p>
        <strong>Fejér Lab shows an optimisation method at work:</strong> each step finds a
        half-space that holds every solution, and moves toward it.
      </p>
      {drawn && <ContinueButton />}
      <IconButton name="close" label="Close the welcome" onClick={() => setClosed(true)} />
    </section>
  );
}

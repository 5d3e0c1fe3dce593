import { useEffect, useState } from "react";
import { prefersStillness, unfoldFirstStep } from "../../state/player";
import { useResults } from "../../state/results";
import { useLab } from "../../state/store";
import { deferred } from "../common/deferred";
import { IconButton } from "../common/Icon";

const ContinueButton = deferred(() => import("../gallery/ContinueButton"));

/** On arriving without a link: what this is, and the work that was left last time. */
export function Welcome() {
  const [opening] = useState(() => useLab.getState().opened);
  const [closed, setClosed] = useState(false);
  const elsewhere = useLab(({ opened }) => opened !== opening);
  const drawn = useResults(({ solved }) => solved !== null);

  useEffect(() => {
    if (!drawn || prefersStillness() || useLab.getState().opened !== opening) return;
    return unfoldFirstStep();
  }, [drawn, opening]);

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

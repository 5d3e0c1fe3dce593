import { useEffect, useState } from "react";
import { openRecent } from "../../state/navigation";
import { prefersStillness, unfoldFirstStep } from "../../state/player";
import { describeWork, recentWork, type RecentWork } from "../../state/recentWork";
import { useResults } from "../../state/results";
import { useLab } from "../../state/store";
import { IconButton } from "../common/Icon";

/** On arriving without a link: what this is, and the work that was left last time. */
export function Welcome() {
  const [latest] = useState(() => recentWork()[0] as RecentWork | undefined);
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
      {latest && (
        <button className="outlined" onClick={() => openRecent(latest)}>
          <span className="clipped">Continue with {describeWork(latest)}</span>
        </button>
      )}
      <IconButton name="close" label="Close the welcome" onClick={() => setClosed(true)} />
    </section>
  );
}

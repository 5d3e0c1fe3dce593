import { useState } from "react";
import { openRecent } from "../../state/navigation";
import { describeWork, forgetWork, recentWork } from "../../state/recentWork";
import { IconButton } from "../common/Icon";
import { useLab } from "../lab";

/** Enough to find yesterday's work without pushing the examples out of sight. */
const AT_FIRST = 4;

const when = (time: number) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

export function RecentList() {
  const lab = useLab();
  const [entries, setEntries] = useState(() => recentWork(lab));
  const [all, setAll] = useState(false);
  if (entries.length === 0) return null;
  return (
    <section aria-label="Recent work" className="stack">
      <h3>Recent work</h3>
      <ul className="row wraps saved">
        {entries.slice(0, all ? undefined : AT_FIRST).map((work) => (
          <li key={work.id} className="row">
            <button onClick={() => openRecent(lab, work) && lab.screen.closeDialog()}>
              <span className="clipped">{describeWork(work)}</span>{" "}
              <span className="hint">{when(work.time)}</span>
            </button>
            <IconButton
              name="close"
              label={`Forget ${describeWork(work)}`}
              onClick={() => {
                forgetWork(lab, work.id);
                setEntries(recentWork(lab));
              }}
            />
          </li>
        ))}
      </ul>
      {!all && entries.length > AT_FIRST && (
        <button className="link" onClick={() => setAll(true)}>
          All {entries.length}
        </button>
      )}
    </section>
  );
}

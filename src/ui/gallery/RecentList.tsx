import { useState } from "react";
import { changeUndoably } from "../../state/entries";
import { openRecent } from "../../state/navigation";
import { describeWork, newestAndEarlier, recentWork } from "../../state/recentWork";
import { useLab, useStored } from "../lab";
import { StoredItem } from "./StoredItem";

/** Enough to find yesterday's work without pushing the examples out of sight. */
const AT_FIRST = 4;

export function RecentList() {
  const lab = useLab();
  const entries = useStored(recentWork);
  const [all, setAll] = useState(false);
  if (entries.length === 0) return null;
  const [newest, earlier] = newestAndEarlier(entries);
  const shown = all ? [...newest, ...earlier] : newest.slice(0, AT_FIRST);
  return (
    <section aria-label="Recent work" className="stack">
      <h3>Recent work</h3>
      <ul className="row wraps saved">
        {shown.map((work) => {
          const name = describeWork(work) + (earlier.includes(work) ? ", an earlier version" : "");
          return (
            <StoredItem
              key={work.key}
              name={name}
              time={work.time}
              onOpen={() => openRecent(lab, work) && lab.screen.closeDialog()}
              onRemove={() => changeUndoably(lab, work.key, null, `Removed ${name}.`)}
            />
          );
        })}
      </ul>
      {shown.length < entries.length && (
        <button className="link" onClick={() => setAll(true)}>
          All {entries.length}
        </button>
      )}
    </section>
  );
}

import { changeUndoably } from "../../state/entries";
import { describeTalk, storedTalks } from "../../state/storedTalks";
import { useLab, useStored, useTalks } from "../lab";
import { StoredItem } from "./StoredItem";

export function TalkList({ onOpen }: { onOpen(key: string): void }) {
  const lab = useLab();
  const talks = useStored(storedTalks);
  const open = useTalks(({ key }) => key);
  if (talks.length === 0) return null;
  return (
    <section aria-label="Your talks" className="stack">
      <h3>Your talks</h3>
      <ul className="row wraps saved">
        {talks.map((talk) => (
          <StoredItem
            key={talk.key}
            name={describeTalk(talk)}
            time={talk.time}
            current={talk.key === open}
            onOpen={() => onOpen(talk.key)}
            onRemove={() => changeUndoably(lab, talk.key, null, `Removed ${describeTalk(talk)}.`)}
          />
        ))}
      </ul>
    </section>
  );
}

import { useState, type FormEvent } from "react";
import { chooseTalk } from "../../state/navigation";
import { storedTalks, UNTITLED_TALK } from "../../state/storedTalks";
import { TalkList } from "../gallery/TalkList";
import { useLab, useStored, useTalks } from "../lab";

function NameForm({ name, onDone }: { name: string; onDone(): void }) {
  const lab = useLab();
  const [typed, setTyped] = useState(name);
  function rename(event: FormEvent) {
    event.preventDefault();
    const wanted = typed.trim();
    if (wanted !== "" && wanted !== name) lab.talks.edit((talk) => ({ ...talk, name: wanted }));
    onDone();
  }
  return (
    <form className="row" onSubmit={rename}>
      <input
        className="entry text"
        aria-label="Name of the talk"
        placeholder="A name, such as Week 3"
        maxLength={200}
        autoFocus
        value={typed}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setTyped(target.value)}
        // The name counts also for whoever goes straight on to add a scene.
        onBlur={rename}
      />
      {/* Pressing it leaves the focus in the field, so that the form is still there for the click. */}
      <button className="outlined" onMouseDown={(event) => event.preventDefault()}>
        Done
      </button>
    </form>
  );
}

/** The open talk's name, and the ways to another talk. */
export function TalkHead() {
  const lab = useLab();
  const { talk, key } = useTalks((talks) => talks);
  const others = useStored(storedTalks).filter((entry) => entry.key !== key).length;
  const [naming, setNaming] = useState(false);
  const blank = talk.name === "" && talk.scenes.length === 0;
  const [listing, setListing] = useState(blank);
  const thenName = (action?: () => void) => () => {
    action?.();
    setListing(false);
    setNaming(true);
  };
  return (
    <section className="stack talk-head" aria-label="Talk">
      {naming ? (
        <NameForm name={talk.name} onDone={() => setNaming(false)} />
      ) : (
        <h3 className="clipped">{talk.name || UNTITLED_TALK}</h3>
      )}
      <div className="row wraps">
        <button className="outlined" onClick={thenName()}>
          Rename
        </button>
        <button className="outlined" disabled={blank} onClick={thenName(lab.talks.duplicate)}>
          Duplicate
        </button>
        <button className="outlined" onClick={thenName(lab.talks.startNew)}>
          New talk
        </button>
        {others > 0 && (
          <button className="link" aria-expanded={listing} onClick={() => setListing(!listing)}>
            Your talks
          </button>
        )}
      </div>
      {listing && others > 0 && (
        <TalkList onOpen={(chosen) => chooseTalk(lab, chosen) && setListing(false)} />
      )}
    </section>
  );
}

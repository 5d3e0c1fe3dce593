import { useState, type FormEvent, type ReactNode } from "react";
import { setProblem } from "../../problem/edit";
import { tryOpening } from "../../state/navigation";
import {
  readSaved,
  savedNames,
  savedText,
  saveProblem,
  storeText,
} from "../../state/savedProblems";
import { IconButton } from "../common/Icon";
import { useLab } from "../lab";

interface Outcome {
  text: string;
  failed?: boolean;
  /** An entry as it was before it was replaced or removed. */
  before?: { name: string; text: string | null };
}

/** Problems kept in this browser. `children` goes beside the form. */
export function SavedProblems({ children }: { children: ReactNode }) {
  const lab = useLab();
  const [name, setName] = useState(() => lab.editor.getState().document.problem.title);
  const [names, setNames] = useState(() => savedNames(lab));
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  function change(entry: string, write: () => string | null, done: string) {
    const before = { name: entry, text: savedText(lab, entry) };
    const failure = write();
    setOutcome(
      failure
        ? {
            text: `Nothing was changed: ${failure}. A link or an exported file keeps a problem too.`,
            failed: true,
          }
        : { text: done, before },
    );
    setNames(savedNames(lab));
  }

  function keep(event: FormEvent) {
    event.preventDefault();
    const title = name.trim();
    if (title === "")
      return setOutcome({ text: "Name: give the problem a name to save it under.", failed: true });
    lab.editor.edit(setProblem({ title }));
    change(
      title,
      () => saveProblem(lab, title, lab.editor.getState().document),
      names?.includes(title) ? `Replaced “${title}”.` : `Saved “${title}”.`,
    );
  }

  const before = outcome?.before;
  return (
    <section aria-label="Your problems" className="stack">
      <div className="row wraps">
        <form className="row save" onSubmit={keep}>
          <input
            className="entry text"
            aria-label="Name"
            placeholder="A name for the current problem"
            maxLength={200}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <button className="outlined">Save in this browser</button>
        </form>
        {children}
        <span className="hint">or drop or paste one anywhere</span>
      </div>
      {outcome && (
        <p className={outcome.failed ? "error" : "hint"} role={outcome.failed ? "alert" : "status"}>
          {outcome.text}{" "}
          {before?.text && (
            <button
              className="link"
              onClick={() =>
                change(
                  before.name,
                  () => storeText(lab, before.name, before.text),
                  `Restored “${before.name}”.`,
                )
              }
            >
              Undo that
            </button>
          )}
        </p>
      )}
      <ul className="row wraps saved">
        {names?.map((saved) => (
          <li key={saved} className="row">
            <button
              onClick={() =>
                tryOpening(lab, `“${saved}”`, () => readSaved(lab, saved)) &&
                lab.screen.closeDialog()
              }
            >
              <span className="clipped">{saved}</span>
            </button>
            <IconButton
              name="close"
              label={`Remove ${saved}`}
              onClick={() =>
                change(saved, () => storeText(lab, saved, null), `Removed “${saved}”.`)
              }
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

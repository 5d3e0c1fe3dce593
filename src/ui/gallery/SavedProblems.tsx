import { useState, type FormEvent, type ReactNode } from "react";
import { setProblem } from "../../problem/edit";
import { tryOpening } from "../../state/navigation";
import { removeProblem, savedNames, saveProblem } from "../../state/savedProblems";
import { readSaved } from "../../state/opening";
import { useLab, useStored } from "../lab";
import { StoredItem } from "./StoredItem";

/** Problems kept in this browser. `children` goes beside the form. */
export function SavedProblems({ children }: { children: ReactNode }) {
  const lab = useLab();
  const [name, setName] = useState(() => lab.editor.getState().document.problem.title);
  const names = useStored(savedNames);
  const [nameless, setNameless] = useState(false);

  function keep(event: FormEvent) {
    event.preventDefault();
    const title = name.trim();
    setNameless(title === "");
    if (title === "") return;
    lab.editor.edit(setProblem({ title }));
    saveProblem(lab, title, lab.editor.getState().document);
  }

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
      </div>
      {nameless && (
        <p className="error" role="alert">
          Name: give the problem a name to save it under.
        </p>
      )}
      <ul className="row wraps saved">
        {names?.map((saved) => (
          <StoredItem
            key={saved}
            name={saved}
            onOpen={() =>
              tryOpening(lab, `“${saved}”`, () => readSaved(lab, saved)) && lab.screen.closeDialog()
            }
            onRemove={() => removeProblem(lab, saved)}
          />
        ))}
      </ul>
    </section>
  );
}

import { useEffect } from "react";
import { useStore } from "zustand";
import { counted } from "../../math/numerals";
import { systemOf } from "../../methods/system";
import { editedProblem } from "../../problem/edit";
import { settingsText } from "../../solver/runNames";
import { isSlow, takeShortcut, type Shortcut } from "../../solver/shortcut";
import type { LiveMoment } from "../../state/moments";
import { useEditor, useLab, useRestarts } from "../lab";

/** "With memory it takes 18 steps" */
export function shortcutText({ scaling, remembers, tuned, steps }: Shortcut): string {
  const added = new Intl.ListFormat("en-GB").format(
    [scaling && "scaling", remembers && "memory", tuned && "tuned steps"].filter(
      (word) => typeof word === "string",
    ),
  );
  const change = scaling === false ? `Unscaled${added && `, with ${added},`}` : `With ${added}`;
  return `${change} it takes ${counted(steps, "step")}`;
}

function Offer({ problem, run }: LiveMoment) {
  const lab = useLab();
  const isCurrent = useEditor(({ document, gesture }) => !gesture && document.problem === problem);
  const restarts = useRestarts();
  const found = useStore(lab.shortcuts, (state) =>
    state.problem === problem ? state.found : null,
  );
  useEffect(
    () => (isCurrent ? lab.shortcuts.search(problem, run) : undefined),
    [lab, problem, run, isCurrent, restarts],
  );
  if (!found || !isCurrent) return null;
  const quicker = editedProblem(problem, takeShortcut(found));
  return (
    <p className="hint" role="note" aria-label="A quicker run">
      {shortcutText(found)}.{" "}
      <button
        className="link"
        title={settingsText(systemOf(quicker), quicker)}
        onClick={() => lab.editor.edit(takeShortcut(found))}
      >
        Use that
      </button>
    </p>
  );
}

/** For a slow run that has a solution to reach. It says nothing until it has run a quicker one. */
export function ShortcutOffer({ moment }: { moment: LiveMoment }) {
  const { embedded } = useLab();
  const { run, verdict } = moment;
  const isWanted =
    !embedded &&
    isSlow(run) &&
    !run.picked.includes(true) &&
    !!verdict &&
    verdict.status !== "empty";
  return isWanted && <Offer {...moment} />;
}

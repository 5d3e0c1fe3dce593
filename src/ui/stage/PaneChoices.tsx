import { LIMITS } from "../../problem/limits";
import { arrangePanes, replacePane } from "../../state/arranging";
import { firstChoices, paneChoices, panesOf } from "../../state/rooms";
import { MathText } from "../common/MathText";
import { useLab, useMoment } from "../lab";

/** What can take a pane's place, and how the stage can be arranged. */
export function PaneChoices({ id }: { id: string }) {
  const lab = useLab();
  const moment = useMoment();
  if (!moment) return null;
  const panes = panesOf(moment);
  const choices = paneChoices(moment);
  const spare = choices.find((choice) => !panes.includes(choice.id));
  const first = firstChoices(moment);
  const offered = (isFirst: boolean) =>
    choices
      .filter((choice) => first.has(choice.id) === isFirst)
      .map((choice) => (
        <button
          key={choice.id}
          aria-pressed={choice.id === id}
          onClick={() => replacePane(lab, id, choice.id)}
        >
          <span>
            <MathText>{choice.title}</MathText>
          </span>
        </button>
      ));
  return (
    <>
      <div role="group" aria-label="Show here">
        <h3>Show here</h3>
        {offered(true)}
        <details className="more-panes">
          <summary>More</summary>
          {offered(false)}
        </details>
      </div>
      <div role="group" aria-label="Arrange">
        <button
          disabled={!spare || panes.length >= LIMITS.panes}
          onClick={() => spare && arrangePanes(lab, (old) => [...old, spare.id])}
        >
          Add a pane
        </button>
        <button
          disabled={panes.length < 2}
          onClick={() => arrangePanes(lab, (old) => old.filter((pane) => pane !== id))}
        >
          Remove this pane
        </button>
        <button onClick={() => arrangePanes(lab, () => [])}>Back to the usual panes</button>
      </div>
      {!lab.embedded && (
        <div>
          <button onClick={() => lab.screen.openDialog("export", id)}>Export this pane</button>
        </div>
      )}
    </>
  );
}

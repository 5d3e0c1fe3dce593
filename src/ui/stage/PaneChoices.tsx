import { LIMITS } from "../../problem/limits";
import { arrangePanes, replacePane } from "../../state/arranging";
import { useMoment } from "../../state/following";
import { embedded } from "../../state/preferences";
import { paneChoices, panesOf } from "../../state/rooms";
import { MathText } from "../common/MathText";
import { exportPane } from "../export/exportPane";

/** What can take a pane's place, and how the stage can be arranged. */
export default function PaneChoices({ id }: { id: string }) {
  const moment = useMoment();
  if (!moment) return null;
  const panes = panesOf(moment);
  const choices = paneChoices(moment);
  const spare = choices.find((choice) => !panes.includes(choice.id));
  return (
    <>
      <div role="group" aria-label="Show here">
        <h3>Show here</h3>
        {choices.map((choice) => (
          <button
            key={choice.id}
            aria-pressed={choice.id === id}
            onClick={() => replacePane(id, choice.id)}
          >
            <span>
              <MathText>{choice.title}</MathText>
            </span>
          </button>
        ))}
      </div>
      <div role="group" aria-label="Arrange">
        <button
          disabled={!spare || panes.length >= LIMITS.panes}
          onClick={() => spare && arrangePanes((old) => [...old, spare.id])}
        >
          Add a pane
        </button>
        <button
          disabled={panes.length < 2}
          onClick={() => arrangePanes((old) => old.filter((pane) => pane !== id))}
        >
          Remove this pane
        </button>
        <button onClick={() => arrangePanes(() => [])}>Back to the usual panes</button>
      </div>
      {!embedded && (
        <div>
          <button onClick={() => exportPane(id)}>Export this pane</button>
        </div>
      )}
    </>
  );
}

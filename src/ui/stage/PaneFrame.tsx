import { memo, type ReactNode } from "react";
import { spoken } from "../../plot/markup";
import { LIMITS } from "../../problem/limits";
import { arrangePanes, enlarge, replacePane } from "../../state/arranging";
import { useMoment } from "../../state/moment";
import { offers } from "../../state/preferences";
import { paneChoices, panesOf } from "../../state/rooms";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { Menu } from "../common/Menu";

/** Where a pane stands on the stage. */
export interface PanePlace {
  id: string;
  leads: boolean;
  /** Null where it has the stage to itself anyway. */
  sizing: "usual" | "enlarged" | null;
}

interface HeadProps extends PanePlace {
  /** Both are in the page's markup. */
  title: string;
  remark: string;
}

function PaneChoices({ id }: { id: string }) {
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
    </>
  );
}

const PaneButtons = memo(function PaneButtons({ id, sizing }: Omit<PanePlace, "leads">) {
  const enlarged = sizing === "enlarged";
  return (
    <>
      <Menu label="Change this pane" icon="down">
        <PaneChoices id={id} />
      </Menu>
      {sizing && (
        <IconButton
          name={enlarged ? "shrink" : "enlarge"}
          label={enlarged ? "Show all panes" : "Fill the stage"}
          onClick={() => enlarge(enlarged ? null : id)}
        />
      )}
    </>
  );
});

/** A pane's heading and buttons round its content. `tools` are its own controls. */
export function PaneFrame({
  id,
  leads,
  sizing,
  title,
  remark,
  tools,
  children,
}: HeadProps & { tools?: ReactNode; children: ReactNode }) {
  return (
    <figure
      className={`pane ${leads ? "leading" : ""}`}
      aria-label={spoken(title)}
      data-pane={id}
      data-spot={id}
    >
      <figcaption>
        <p title={spoken(remark)}>
          <strong>
            <MathText>{title}</MathText>.{" "}
          </strong>
          <MathText>{remark}</MathText>
        </p>
        <div className="pane-tools">
          {tools}
          {offers("views") && <PaneButtons id={id} sizing={sizing} />}
        </div>
      </figcaption>
      {children}
    </figure>
  );
}

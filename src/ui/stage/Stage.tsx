import { useEffect } from "react";
import { useShallow } from "zustand/shallow";
import { lastResults } from "../../math/memo";
import { range } from "../../math/vector";
import type { System } from "../../methods/system";
import type { View } from "../../problem/document";
import type { Problem } from "../../problem/problem";
import { enlarge } from "../../state/arranging";
import { pickingPanes } from "../../state/pickingPanes";
import { isFigure, paneChoices, panesShown, roomOf } from "../../state/rooms";
import { MathText } from "../common/MathText";
import { useSize } from "../common/useSize";
import { useLab, useLiveMoment, useMoment, useMoments } from "../lab";
import { Pane } from "./Pane";

/** Below this size, in pixels, panes side by side would be too small to read. */
const ROOMY = { width: 620, height: 300 };
/** More panes than this beside the leading one go into a further column. */
const COLUMN = 3;

/** Columns as even as can be, so that no cell stays empty. */
function columnsOf(panes: readonly string[]): string[][] {
  const count = Math.ceil(panes.length / COLUMN);
  const start = (column: number) => Math.ceil((column * panes.length) / count);
  return range(count).map((column) => panes.slice(start(column), start(column + 1)));
}

const panesNow = lastResults(1, (problem: Problem, system: System, view: View, picking: boolean) =>
  panesShown({ problem, system, view }, picking),
);

/** On a small stage the room's panes take turns. */
function PaneTabs({ panes, shown }: { panes: readonly string[]; shown: string }) {
  const lab = useLab();
  const moment = useMoment();
  const titles = new Map(moment ? paneChoices(moment).map(({ id, title }) => [id, title]) : []);
  return (
    <div className="pane-tabs scrolls" role="group" aria-label="Panes">
      {panes.map((id) => (
        <button
          key={id}
          aria-pressed={id === shown}
          onClick={() => enlarge(lab, id === panes[0] ? null : id)}
        >
          <MathText>
            {(titles.get(id) ?? "").replace(/^The (.)/, (_, c) => c.toUpperCase())}
          </MathText>
        </button>
      ))}
    </div>
  );
}

export function Stage() {
  const lab = useLab();
  const [size, ref] = useSize();
  const small = !!size && (size.width < ROOMY.width || size.height < ROOMY.height);
  // Panes that take turns would show one handle at a time.
  const showsBoth = useLiveMoment(
    (moment) => small && !!moment?.run.picking && roomOf(moment) === "steps",
  );
  const [enlarged, opened, ...panes] = useLiveMoment(
    useShallow((moment) => {
      if (!moment) return [null, ""] as const;
      const { problem, system, view, run, opened } = moment;
      const usual = panesNow(problem, system, view, run.picking);
      const blocks = usual.filter((id) => id === "blocks");
      const shown = showsBoth ? [...blocks, ...pickingPanes(system)] : usual;
      return [showsBoth ? null : view.enlarged, String(opened), ...shown] as const;
    }),
  );
  const waiting = useMoments((moments) => moments.waiting);
  const takeTurns = small && !showsBoth;
  // The bars answer to a point that is dragged in another pane, so they take no turn of their own.
  const withBars = takeTurns && panes.indexOf("why") > 0;
  const turns = withBars ? panes.filter((id) => id !== "why") : panes;
  const alone = turns.find((id) => id === enlarged) ?? (takeTurns ? panes[0] : undefined);
  useEffect(() => lab.screen.setState({ panesTakeTurns: takeTurns }), [lab, takeTurns]);
  const [leading, ...others] = alone ? [alone] : panes;
  const pane = (id: string) => (
    <Pane
      key={`${id} ${opened}`}
      id={id}
      leads={id === leading}
      prompt={id === [leading, ...others].find(isFigure)}
      sizing={small || panes.length < 2 ? null : alone ? "enlarged" : "usual"}
    />
  );

  return (
    <section ref={ref} className="stage" aria-label="Stage">
      {takeTurns && turns.length > 1 && <PaneTabs panes={turns} shown={leading} />}
      <div
        className={`panes ${size && size.height > size.width ? "upright" : ""} ${withBars ? "with-bars" : ""}`}
        aria-busy={waiting}
      >
        {size && leading && pane(leading)}
        {withBars && pane("why")}
        {size &&
          columnsOf(others).map((column, i) => (
            <div key={i} className="pane-column">
              {column.map(pane)}
            </div>
          ))}
      </div>
    </section>
  );
}

import { useMemo } from "react";
import { figuresOf } from "../../figures/stage";
import { useMoment } from "../../state/moment";
import { isCurrent, useResults } from "../../state/results";
import { useLab } from "../../state/store";
import { useTour } from "../../state/tour";
import { useSize } from "../common/useSize";
import { FigureFrame } from "./FigureFrame";
import { StageBar } from "./StageBar";

function Figures() {
  const moment = useMoment(true);
  const [size, ref] = useSize();
  const solved = useResults((results) => results.solved);
  const waiting = useLab(() => !isCurrent(solved));
  const narrow = !!size && (size.width < 560 || size.height < 380);
  const { main, panes } = useMemo(
    () => (moment && size ? figuresOf(moment, narrow) : { main: null, panes: [] }),
    [moment, size, narrow],
  );
  const beside =
    !!main &&
    !!size &&
    panes.length <= 3 &&
    (main.dim === 3 || panes.some(({ dim }) => dim === 3) || size.width > 1.5 * size.height);
  return (
    <div
      ref={ref}
      className={`figures ${!main ? "panes-only" : !beside ? "below" : main.dim === 2 && panes.some(({ dim }) => dim === 3) ? "beside halves" : "beside"}`}
      aria-busy={waiting}
      data-spot="stage"
    >
      {moment && main && (
        <FigureFrame
          key={`${main.id} ${main.dim} ${solved?.opened}`}
          figure={main}
          moment={moment}
          isMain
        />
      )}
      {moment && panes.length > 0 && (
        <div className="panes">
          {panes.map((pane) => (
            <FigureFrame
              key={`${pane.id} ${pane.dim} ${solved?.opened}`}
              figure={pane}
              moment={moment}
              isMain={false}
            />
          ))}
        </div>
      )}
    </div>
  );
}

export function Stage() {
  const presenting = useTour((tour) => tour.presenting);
  return (
    <section className="stage" aria-label="Stage">
      {!presenting && <StageBar />}
      <Figures />
    </section>
  );
}

// "Hide what comes next": what a class that is to predict the run may see of it.
import { isPicking, type Figure, type Moment } from "./figure";

type Watching = Pick<Moment, "view" | "run" | "step">;

/** At the run's last step nothing comes next, and so the answer is shown. */
export const keepsBack = (moment: Watching): boolean =>
  moment.view.hidesNext && (moment.step.n < moment.run.iterations || isPicking(moment));

/** The last step of a run, the main one or another, that may be shown. */
export const lastShown = (moment: Watching, { iterations } = moment.run): number =>
  keepsBack(moment) ? Math.min(moment.step.n, iterations) : iterations;

const LEAST_HORIZON = 10;

/** Where an axis of steps ends that must not tell where the run does: at 10, 20, 40… */
export const horizonAt = (n: number): number =>
  LEAST_HORIZON * 2 ** Math.max(0, Math.ceil(Math.log2(n / LEAST_HORIZON)));

/** That there is no solution is an answer too, so such a moment is as it was before the verdict came. */
export const withoutBadNews = (moment: Moment): Moment =>
  keepsBack(moment) && moment.verdict && moment.verdict.status !== "found"
    ? { ...moment, verdict: null }
    : moment;

/** The figure without what it draws in Z's colour. */
export function withoutAnswer(figure: Figure): Figure {
  const { draw } = figure;
  const hiding: Figure["draw"] = (viewport, outlines) => {
    const sketch = draw(viewport, outlines);
    return { ...sketch, graphics: sketch.graphics.filter(({ role }) => role !== "Z") };
  };
  return Object.assign(figure, { draw: hiding });
}

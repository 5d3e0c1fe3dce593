import type { Figure, Moment, Outline } from "../../figures/figure";
import { figureOf } from "../../figures/figureOf";
import { perObject } from "../../math/memo";
import { layOut } from "../../plot/layout";
import { viewportOf, type Viewport } from "../../plot/viewport";
import { aimAt, usualZoom, type Aim } from "../stage/aim";
import { unpackOutline, windowsOf } from "../stage/useOutlines";
import type { Job } from "./asking";
import type { Painter } from "./painter";

/** A film asks for the same few windows in frame after frame. */
const knownOutlines = perObject<Job, Map<string, Outline>>(() => new Map());

async function outlinesOf(figure: Figure, moment: Moment, viewport: Viewport, job: Job) {
  const { problem, system, verdict, nearest } = moment;
  const near = nearest?.point ?? (verdict?.status === "found" ? verdict.anchor : []);
  const known = knownOutlines(job);
  const outlines: (Outline | null)[] = figure.linearViews.map(() => null);
  for (const [i, window] of windowsOf(figure, moment, viewport).entries()) {
    const key = JSON.stringify(window) + system.key;
    const outline =
      known.get(key) ??
      unpackOutline(
        window,
        await job.ask((remote) => remote.outline("export", problem, window, near)),
      );
    known.set(key, outline);
    outlines[i] = outline;
  }
  return outlines;
}

/** Where the camera is, given where the figure wants it. In a film it may still be on its way. */
export type Steering = (figure: Figure, wanted: Aim) => Aim;

export function figurePainter(moment: Moment, id: string, job: Job, steer?: Steering): Painter {
  const figure = figureOf(moment, id);
  return {
    title: figure.title,
    nature: figure.nature,
    async draw(size) {
      const wanted = aimAt(figure, moment, size);
      const { camera, orbit } = steer?.(figure, wanted) ?? wanted;
      const viewport = viewportOf(camera, size, orbit);
      const sketch = figure.draw(viewport, await outlinesOf(figure, moment, viewport, job));
      const options = { axes: figure.axes, layers: moment.view.layers, zoom: usualZoom(size) };
      return layOut({ ...sketch, handles: [] }, viewport, options);
    },
  };
}

// Figures made in one go, without a worker: for thumbnails, exports and tests.
import { findSet } from "../kuhnTucker/findSet";
import { outlineSet } from "../kuhnTucker/outline";
import { nearestIn } from "../kuhnTucker/projection";
import { handlesOf } from "../language/report/handles";
import { compiledOf } from "../language/report/interpretation";
import type { Drawing } from "../plot/drawing";
import { layOut } from "../plot/layout";
import { viewportOf, type Size, type Viewport } from "../plot/viewport";
import type { Snapshot } from "../problem/document";
import { runProblem, stepAt } from "../solver/run";
import { systemOf } from "../methods/system";
import { finish } from "../math/work";
import { cameraFor, orbitFor } from "./camera";
import { problemFigures } from "./catalogue";
import type { Figure, Moment } from "./figure";
import { figureOf } from "./figureOf";
import { foundSet, windowFor } from "./parts/kuhnTucker";
import type { FigureSketch } from "./sketch";

export const LANGUAGE: Moment["language"] = { compiledOf, handlesOf };

/** The same run at another step, with that step's own nearest point of Z. */
export function atStep(moment: Moment, n: number, phase = moment.view.phase): Moment {
  const step = stepAt(moment.run, Math.min(n, moment.run.iterations));
  const set = foundSet(moment);
  const point = set && step.z.every(Number.isFinite) && nearestIn(moment.system, set, step.z);
  return {
    ...moment,
    step,
    progress: 1,
    view: { ...moment.view, step: step.n, phase },
    nearest: point ? { point, exact: true } : null,
  };
}

export function stillMoment({ problem, view, byHand }: Snapshot): Moment {
  const system = systemOf(problem);
  const run = runProblem(problem, byHand);
  const verdict = finish(findSet(system));
  return atStep(
    {
      problem,
      language: LANGUAGE,
      picks: byHand.picks,
      system,
      run,
      verdict,
      view,
      step: stepAt(run, 0),
      progress: 1,
      nearest: null,
      watched: null,
      comparisons: [],
    },
    view.step,
  );
}

export interface Still {
  figure: Figure;
  viewport: Viewport;
  sketch: FigureSketch;
  drawing: Drawing;
}

export function stillOf(
  moment: Moment,
  figure: Figure,
  size: Size,
  { zoom = 1, magnified = 1 } = {},
): Still {
  const { camera, orbit } = moment.view.figures[figure.id] ?? {};
  const viewport = viewportOf(
    cameraFor(figure, camera, size),
    size,
    orbitFor(figure, orbit),
    magnified,
  );
  const set = foundSet(moment);
  const outlines = figure.linearViews.map((linearView) => {
    if (!set || set.basis.length === 0) return null;
    const window = windowFor(linearView, viewport);
    return {
      window,
      points: finish(outlineSet(moment.system, window, moment.nearest?.point ?? set.anchor)),
    };
  });
  const sketch = figure.draw(viewport, outlines);
  return {
    figure,
    viewport,
    sketch,
    drawing: layOut(sketch, viewport, { axes: figure.axes, layers: moment.view.layers, zoom }),
  };
}

/** A thumbnail is drawn in one go, and a step of another method may take an inner iteration. */
const THUMBNAIL_STEPS = 100;
const THUMBNAIL = { width: 490, height: 280 };
/** It is shown small, and in space without the cube that would need the room. */
const ENLARGED = { zoom: 1.3, magnified: 1.4 };

/** The problem's data or else its picture, small and without words. A small problem in one variable shows its whole space. */
export function thumbnailOf(snapshot: Snapshot): Drawing {
  const { problem } = snapshot;
  const layers = { ...snapshot.view.layers, labels: false, grid: false };
  const moment = stillMoment({
    ...snapshot,
    problem: problem.method
      ? { ...problem, maxIterations: Math.min(problem.maxIterations, THUMBNAIL_STEPS) }
      : problem,
    view: { ...snapshot.view, layers, blocks: "together" },
  });
  const { p, dim } = moment.system;
  if (p === 1 && dim < 4)
    return stillOf(moment, figureOf(moment, "main"), THUMBNAIL, ENLARGED).drawing;
  const bare = { ...layers, "half-space": false, construction: false };
  const plain = { ...moment, view: { ...moment.view, layers: bare } };
  const ids = problemFigures(plain);
  return stillOf(
    plain,
    figureOf(plain, ids.includes("data") ? "data" : ids[0]),
    THUMBNAIL,
    ENLARGED,
  ).drawing;
}

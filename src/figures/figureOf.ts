// Makes the figure that the catalogue names.
import { perObject } from "../math/memo";
import { runProblem, stepAt } from "../solver/run";
import { barsFigure } from "./bars";
import { blocksFigure } from "./blocks/figure";
import { entryOf, type Entry } from "./catalogue";
import { dataFigure } from "./data/figure";
import { isPicking, type Figure, type Moment } from "./figure";
import { keepsBack, withoutAnswer, withoutBadNews } from "./keptBack";
import { objectiveFigure } from "./objective/figure";
import { graphPane } from "./panes/graphPane";
import { spacePane } from "./panes/spacePane";
import { signpost } from "./parts/signpost";
import { planeFigure } from "./plane";
import { combine } from "./sketch";
import { sliceFigure } from "./slice";
import { stepPlaneFigure } from "./stepPlane";
import { spaceFigure } from "./wholeSpace";
import { whyFigure } from "./why/figure";
import { triangleFigure } from "./why/triangle";

function make(moment: Moment, { recipe, ...sourceMap }: Entry): Figure {
  switch (recipe.type) {
    case "space":
      return spacePane(moment, { ...sourceMap, space: recipe.space, groups: recipe.groups });
    case "graph":
      return graphPane(moment, sourceMap, recipe.side, recipe.index);
    case "bars":
      return barsFigure(moment, sourceMap, recipe.space);
    default:
      return WHOLE_FIGURES[recipe.type](moment, sourceMap);
  }
}

const WHOLE_FIGURES = {
  objective: objectiveFigure,
  data: dataFigure,
  plane: planeFigure,
  wholeSpace: spaceFigure,
  step: stepPlaneFigure,
  slice: sliceFigure,
  blocks: blocksFigure,
  why: whyFigure,
  triangle: triangleFigure,
};

/** It changes the figure itself, since a copy would work out an overview that may never be needed. */
function withSignpost(figure: Figure): Figure {
  const { draw } = figure;
  figure.draw = (viewport, outlines) => {
    const sketch = draw(viewport, outlines);
    return combine(sketch, signpost(figure, sketch.graphics, viewport));
  };
  return figure;
}

/** The moment as it would be had the algorithm made the step that is being picked. */
const unpicked = perObject((moment: Moment): Moment => {
  const { problem, picks, step } = moment;
  const own = runProblem(
    { ...problem, maxIterations: step.n },
    { picks: picks.slice(0, -1), picking: false },
  );
  const run = { ...own, picking: true };
  return { ...moment, run, step: stepAt(run, run.iterations) };
});

/** While a pick is being chosen, the cameras frame the algorithm's own step, and so hold still. */
function steadied(moment: Moment, entry: Entry): Figure {
  const figure = withSignpost(make(moment, entry));
  const followsPick = ["main", "slice"].includes(figure.id) && moment.system.dim > 2;
  if (!isPicking(moment) || followsPick) return figure;
  const { overview, focus } = make(unpicked(moment), entry);
  return { ...figure, overview: [...overview, ...focus], focus };
}

export function figureOf(moment: Moment, id: string): Figure {
  const entry = entryOf(moment, id);
  const figure = steadied(withoutBadNews(moment), entry);
  // The triangle is about a point of Z, and has no axes that would tell where that is.
  return keepsBack(moment) && entry.recipe.type !== "triangle" ? withoutAnswer(figure) : figure;
}

// The front page's figure comes with the page. The code for all others follows it.
import { create } from "zustand";
import { entryOf } from "../../figures/catalogue";
import { isPicking, type Figure, type Moment } from "../../figures/figure";
import { planeFigure } from "../../figures/plane";
import { loadOrOfferRetry } from "../../state/loading";

type Maker = (moment: Moment, id: string) => Figure | null;

function planeAlone(moment: Moment, id: string): Figure | null {
  const { recipe, ...naming } = entryOf(moment, id);
  return recipe.type === "plane" && !isPicking(moment) ? planeFigure(moment, naming) : null;
}

/** `make` gives null for a figure whose code has not come yet. */
export const useFigureMaker = create<{ make: Maker }>(() => ({ make: planeAlone }));

export const loadAllFigures = (): Promise<void> =>
  loadOrOfferRetry(async () => {
    useFigureMaker.setState({ make: (await import("../../figures/figureOf")).figureOf });
  });

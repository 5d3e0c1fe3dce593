import { useEffect, useEffectEvent, useState } from "react";
import type { Figure, Moment, Outline } from "../../figures/figure";
import { foundSet, windowFor } from "../../figures/parts/kuhnTucker";
import type { Window } from "../../kuhnTucker/linearView";
import { range, slice } from "../../math/vector";
import type { Viewport } from "../../plot/viewport";
import { untilPause } from "../../state/pauses";
import { useLab, useRestarts } from "../lab";

/** A solid takes many points, so a coarser one goes first. */
const COARSENESS = { 2: [1], 3: [8, 1] };

/** Where Z must be outlined: nowhere if it is a point, or is not drawn. */
export function windowsOf(figure: Figure, moment: Moment, viewport: Viewport): Window[] {
  const outlined = foundSet(moment)?.basis.length && moment.view.layers["kuhn-tucker"];
  return outlined ? figure.linearViews.map((linearView) => windowFor(linearView, viewport)) : [];
}

export function unpackOutline(window: Window, packed: Float64Array): Outline {
  const dim = window.rows.length;
  return { window, points: range(packed.length / dim).map((j) => slice(packed, j * dim, dim)) };
}

/** Z's outline for each of a figure's linearViews, refined by a worker for the viewport. */
export function useOutlines(
  figure: Figure,
  moment: Moment,
  viewport: Viewport,
): { outlines: (Outline | null)[]; settled: boolean } {
  const lab = useLab();
  const [known, setKnown] = useState<{ key: string; request: string; outlines: Outline[] } | null>(
    null,
  );
  const restarts = useRestarts();
  const set = foundSet(moment);
  const { key } = moment.system;
  const windows = windowsOf(figure, moment, viewport);
  const request = windows.length > 0 ? JSON.stringify(windows) + key : "";

  const refine = useEffectEvent(async (signal: AbortSignal) => {
    await untilPause(lab);
    if (signal.aborted) return;
    const near = moment.nearest?.point ?? set?.anchor;
    for (const coarseness of near && request ? COARSENESS[figure.dim] : []) {
      const outlines: Outline[] = [];
      for (const [i, fine] of windows.entries()) {
        const window = { ...fine, tolerance: fine.tolerance * coarseness };
        const packed = await lab.workers.analyst.ask((remote) =>
          remote.outline(`${figure.id} ${i}`, moment.problem, window, near ?? []),
        );
        if (!packed || signal.aborted) return;
        outlines.push(unpackOutline(window, packed));
      }
      setKnown({ key, request: coarseness === 1 ? request : "", outlines });
    }
  });

  useEffect(() => {
    const current = new AbortController();
    // eslint-disable-next-line react-hooks/set-state-in-effect -- it sets state only after an await
    void refine(current.signal);
    return () => current.abort();
  }, [request, restarts]);

  const outlines = figure.linearViews.map(
    (_, i) => (known?.key === key && known.outlines[i]) || null,
  );
  return { outlines, settled: request === "" || known?.request === request };
}

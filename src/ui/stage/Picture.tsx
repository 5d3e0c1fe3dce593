import { useEffect, useRef } from "react";
import { describeFigure } from "../../figures/descriptions";
import type { Figure, Moment } from "../../figures/figure";
import { isAmong } from "../../figures/handle";
import type { FigureSketch } from "../../figures/sketch";
import { label } from "../../plot/graphics";
import { layOut } from "../../plot/layout";
import { spoken } from "../../plot/markup";
import type { Orbit, Viewport } from "../../plot/viewport";
import { roomOf } from "../../state/rooms";
import { DrawingLayers } from "../common/SvgNodes";
import { useEditor, useLab, usePresenting, useScreen } from "../lab";
import { usualZoom } from "./aim";
import { FigureButtons } from "./FigureButtons";
import { Handles, markNearHandles } from "./Handles";
import { useCameraGestures } from "./useCameraGestures";
import { useOutlines } from "./useOutlines";

/** The sketch with "drag me" beside the start's handle. */
function inviting(sketch: FigureSketch): FigureSketch {
  const start = sketch.handles.find(({ look, essential }) => look === "halo" && !essential);
  if (!start) return sketch;
  const others = sketch.graphics.filter(({ name }) => name !== "start");
  const text = others.length < sketch.graphics.length ? "start: drag me" : "drag me";
  const invitation = label(text, [start.at], { layer: "handles", role: "muted" }, true);
  return { ...sketch, graphics: [...others, invitation] };
}

export interface FigureProps {
  figure: Figure;
  moment: Moment;
  /** Whether its pane leads the stage. */
  leads: boolean;
}

export function Picture({
  figure,
  moment,
  leads,
  viewport,
  orbit,
  goal,
  gliding,
}: FigureProps & { viewport: Viewport; orbit: Orbit; goal: Viewport; gliding: boolean }) {
  const lab = useLab();
  const ref = useRef<SVGSVGElement>(null);
  const presenting = usePresenting();
  const draggable = useScreen((screen) => screen.draggable);
  const untouched = useEditor(
    ({ past, document }) =>
      past.length === 0 && document.view.step === 0 && document.byHand.picks.length === 0,
  );
  const onKeyDown = useCameraGestures(ref, figure.id, viewport, orbit);
  const { outlines, settled } = useOutlines(figure, moment, goal);
  const { layers } = moment.view;
  const { width, height } = viewport;
  const zoom = presenting
    ? Math.max(1.15, Math.min(1.9, Math.min(width, height) / 340))
    : usualZoom(viewport);
  const scene = figure.draw(viewport, outlines);
  const handles =
    layers.handles && lab.offers("handles")
      ? scene.handles.filter(
          (handle) =>
            (!handle.layer || layers[handle.layer]) && (!draggable || isAmong(draggable, handle)),
        )
      : [];
  const sketch = { ...scene, handles };
  const invites = untouched && leads && !presenting;
  const handlesWait = presenting || roomOf(moment) === "steps";
  const options = { axes: figure.axes, layers, zoom };
  const drawing = layOut(invites ? inviting(sketch) : sketch, viewport, options);
  useEffect(() => {
    lab.screen.figures.set(figure.id, { figure, viewport });
    return () => void lab.screen.figures.delete(figure.id);
  });

  return (
    <svg
      ref={ref}
      width={width}
      height={height}
      role="group"
      aria-label={
        figure.fixed
          ? undefined
          : `${spoken(figure.title)}: arrow keys ${figure.dim === 3 ? "turn" : "pan"} it`
      }
      aria-busy={gliding || !settled || !moment.verdict}
      data-handles={handlesWait ? "near" : undefined}
      data-invites={invites || undefined}
      data-fixed={figure.fixed}
      tabIndex={figure.fixed ? undefined : 0}
      onPointerMove={handlesWait ? markNearHandles : undefined}
      onPointerLeave={markNearHandles}
      onKeyDown={onKeyDown}
      // After a click the arrow keys should still drive the player; only Tab gives them to the figure.
      onPointerUp={({ currentTarget }) => currentTarget.blur()}
    >
      <g role="img" aria-label={describeFigure(figure, drawing, moment)}>
        <DrawingLayers drawing={drawing} />
      </g>
      <Handles
        {...{ handles, viewport }}
        solution={drawing.marks.filter(({ layer }) => layer === sketch.guarded)}
      />
      {lab.offers("handles") && <FigureButtons buttons={figure.buttons?.(viewport) ?? []} />}
    </svg>
  );
}

import { useEffect, useRef } from "react";
import type { Orbit } from "../../problem/document";
import { describeFigure } from "../../figures/captions";
import type { Figure, Moment } from "../../figures/figure";
import { layOut } from "../../plot/layout";
import { spoken } from "../../plot/markup";
import { label } from "../../plot/shapes";
import type { Viewport } from "../../plot/viewport";
import { offers } from "../../state/preferences";
import { useLab } from "../../state/store";
import { useTour } from "../../state/tour";
import { DrawingLayers } from "../common/SvgNodes";
import { Handles } from "./Handles";
import { onScreen } from "./onScreen";
import { useCameraGestures } from "./useCameraGestures";
import { useOutlines } from "./useOutlines";

const INVITATION = "invitation";

export interface FigureProps {
  figure: Figure;
  moment: Moment;
}

export function Picture({
  figure,
  moment,
  viewport,
  orbit,
  goal,
  gliding,
}: FigureProps & { viewport: Viewport; orbit: Orbit; goal: Viewport; gliding: boolean }) {
  const ref = useRef<SVGSVGElement>(null);
  const presenting = useTour((tour) => tour.presenting);
  const untouched = useLab(
    ({ past, document }) =>
      past.length === 0 && document.view.step === 0 && document.byHand.picks.length === 0,
  );
  const onKeyDown = useCameraGestures(ref, figure.id, viewport, orbit);
  const { outlines, settled } = useOutlines(figure, moment, goal);
  const { layers } = moment.view;
  const { width, height } = viewport;
  const zoom = presenting
    ? Math.max(1.15, Math.min(1.9, Math.min(width, height) / 340))
    : Math.max(1, Math.min(1.25, height / 700));
  const scene = figure.draw(viewport, outlines);
  const handles =
    layers.handles && offers("handles")
      ? scene.handles.filter(({ layer }) => !layer || layers[layer])
      : [];
  const start =
    untouched &&
    !presenting &&
    !useTour.getState().lesson &&
    figure.id === "main" &&
    handles.find(({ look }) => look === "halo");
  const invitation = start
    ? [label("drag me", [start.at], { layer: "handles", role: "muted", name: INVITATION }, true)]
    : [];
  const drawing = layOut(
    { ...scene, handles, shapes: [...scene.shapes, ...invitation] },
    viewport,
    { axes: figure.axes, layers, zoom },
  );
  useEffect(() => {
    const marks = drawing.marks.filter(({ name }) => name !== INVITATION);
    onScreen.set(figure.id, {
      figure,
      viewport,
      scene,
      drawing: { ...drawing, marks },
      element: ref.current as Element,
    });
    return () => void onScreen.delete(figure.id);
  });
  return (
    <svg
      ref={ref}
      width={width}
      height={height}
      role="group"
      aria-label={`${spoken(figure.title)}: arrow keys ${figure.dim === 3 ? "turn" : "pan"} it`}
      aria-busy={gliding || !settled || !moment.survey}
      tabIndex={0}
      onKeyDown={onKeyDown}
      // After a click the arrow keys should still drive the player; only Tab gives them to the figure.
      onPointerUp={({ currentTarget }) => currentTarget.blur()}
    >
      <g role="img" aria-label={describeFigure(figure, moment)}>
        <DrawingLayers drawing={drawing} />
      </g>
      <Handles handles={handles} viewport={viewport} />
    </svg>
  );
}

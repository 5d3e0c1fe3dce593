import { memo, useEffect, useMemo, useRef, useState } from "react";
import { lerp } from "../../math/vector";
import type { Camera, Orbit } from "../../problem/document";
import { between, cameraFor, cameraMode, orbitFor, resembles } from "../../scene/camera";
import { describeFigure } from "../../scene/captions";
import type { Figure, Moment } from "../../scene/figure";
import { layOut } from "../../scene/layout";
import { spoken } from "../../scene/markup";
import { label } from "../../scene/shapes";
import { viewportOf, type Size, type Viewport } from "../../scene/viewport";
import { usePlayer } from "../../state/player";
import { offers } from "../../state/preferences";
import { lookThrough, useLab } from "../../state/store";
import { useTour } from "../../state/tour";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { DrawingLayers } from "../common/SvgNodes";
import { useSize } from "../common/useSize";
import { Handles } from "./Handles";
import { onScreen } from "./onScreen";
import { useCameraGestures, zoomBy } from "./useCameraGestures";
import { useEased } from "./useEased";
import { useOutlines } from "./useOutlines";

const INVITATION = "invitation";

interface FigureProps {
  figure: Figure;
  moment: Moment;
}

function Picture({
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

function mixOrbits(from: Orbit, to: Orbit, t: number): Orbit {
  const turns = Math.round((to[0] - from[0]) / (2 * Math.PI));
  const [yaw, pitch] = lerp([from[0] + 2 * Math.PI * turns, from[1]], to, t);
  return [yaw, pitch];
}

/** Moves the camera toward where the figure wants it, and holds it still during a drag. */
function Filmed({ figure, moment, size }: FigureProps & { size: Size }) {
  const chosen = moment.view.figures[figure.id] ?? {};
  const gesture = useLab((lab) => lab.gesture);
  const fast = usePlayer(({ playing, speed }) => playing && speed > 4);
  const [filmed, setFilmed] = useState({ size, n: moment.step.n });
  if (filmed.size !== size || filmed.n !== moment.step.n) setFilmed({ size, n: moment.step.n });
  // The step plane is another plane at every step, so there is nothing to glide across.
  const cuts = filmed.size !== size || fast || (figure.alwaysClose && filmed.n !== moment.step.n);

  const target = cameraFor(figure, chosen.camera, size);
  const camera = useEased<Camera>(target, between, (aimed) => {
    if (gesture === "handle" || (gesture === "control" && resembles(aimed, target))) return "hold";
    return gesture || cuts ? "jump" : "glide";
  });
  const orbitTarget = orbitFor(figure, chosen.orbit);
  const orbit = useEased(orbitTarget, mixOrbits, () =>
    gesture === "handle" ? "hold" : gesture || cuts ? "jump" : "glide",
  );
  // While the viewport stays the same object, what does not move is not laid out again.
  const viewport = useMemo(() => viewportOf(camera, size, orbit), [camera, size, orbit]);
  const gliding =
    !gesture &&
    `${camera.span} ${camera.center} ${orbit}` !== `${target.span} ${target.center} ${orbitTarget}`;
  return (
    <Picture
      {...{ figure, moment, viewport, orbit, gliding }}
      goal={gliding ? viewportOf(target, size, orbit) : viewport}
    />
  );
}

function CameraButtons({ figure, moment, isMain }: FigureProps & { isMain: boolean }) {
  const { id } = figure;
  const chosen = moment.view.figures[id] ?? {};
  const mode = cameraMode(figure, chosen.camera);
  const edgeOn = chosen.orbit === "edgeOn";
  const zoom = (factor: number) => {
    const shown = onScreen.get(id);
    if (shown) zoomBy(id, shown.viewport, factor);
  };
  const modes = [
    ["follow", "Follow", "Follow the step"],
    ["fit", "Fit", "Fit everything"],
  ] as const;
  return (
    <div
      className="camera-buttons"
      role="group"
      aria-label="Camera"
      data-spot={isMain ? "camera" : undefined}
    >
      {isMain && (
        <IconButton name="minus" label="Zoom out" className="zoom" onClick={() => zoom(1 / 1.5)} />
      )}
      {isMain && (
        <IconButton name="plus" label="Zoom in" className="zoom" onClick={() => zoom(1.5)} />
      )}
      {figure.dim === 3 && figure.normal && (
        <button
          aria-pressed={edgeOn}
          title="Turn to see the half-space edge-on"
          onClick={() => lookThrough(id, { orbit: edgeOn ? undefined : "edgeOn" })}
        >
          Edge-on
        </button>
      )}
      {modes.map(([camera, text, hint]) => {
        const props = {
          "aria-pressed": mode === camera,
          onClick: () => lookThrough(id, { camera }),
        };
        return isMain ? (
          <button key={camera} title={hint} {...props}>
            {text}
          </button>
        ) : (
          <IconButton key={camera} name={camera} label={text} {...props} />
        );
      })}
    </div>
  );
}

export const FigureFrame = memo(function FigureFrame({
  figure,
  moment,
  isMain,
}: FigureProps & { isMain: boolean }) {
  const [size, ref] = useSize();
  return (
    <figure className={isMain ? "main-figure" : "pane"} aria-label={spoken(figure.title)}>
      <figcaption>
        <p title={spoken(figure.nature)}>
          {!isMain && (
            <strong>
              <MathText>{figure.title}</MathText>.{" "}
            </strong>
          )}
          <MathText>{figure.nature}</MathText>
        </p>
        <CameraButtons {...{ figure, moment, isMain }} />
      </figcaption>
      <div ref={ref} className="canvas">
        {size && <Filmed {...{ figure, moment, size }} />}
      </div>
    </figure>
  );
});

import { memo, useMemo, useState } from "react";
import { lerp } from "../../math/vector";
import type { Camera, Orbit } from "../../problem/document";
import { between, cameraFor, orbitFor, resembles } from "../../figures/camera";
import { spoken } from "../../plot/markup";
import { viewportOf, type Size } from "../../plot/viewport";
import { usePlayer } from "../../state/player";
import { useLab } from "../../state/store";
import { MathText } from "../common/MathText";
import { useSize } from "../common/useSize";
import { useEased } from "./useEased";
import { type FigureProps, Picture } from "./Picture";
import { CameraButtons } from "./CameraButtons";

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

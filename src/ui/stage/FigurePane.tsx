import { useMemo, useState } from "react";
import { between, cameraMode, resembles } from "../../figures/camera";
import { canOverlay } from "../../figures/catalogue";
import { figureOf } from "../../figures/figureOf";
import type { System } from "../../methods/system";
import { viewportOf, type Camera, type Size } from "../../plot/viewport";
import type { LiveMoment } from "../../state/moments";
import { layersShown } from "../../state/rooms";
import { useStacked } from "../common/layout";
import { Menu } from "../common/Menu";
import { useSize } from "../common/useSize";
import { useEditor, useFigureMoment, useLab, usePlayer, usePresenting } from "../lab";
import { aimAt, mixOrbits, type Aim } from "./aim";
import { AxisPicker } from "./AxisPicker";
import { CameraModes, ZoomButtons } from "./CameraButtons";
import { LayerChoices } from "./LayerChoices";
import { PaneFrame, type PanePlace } from "./PaneFrame";
import { Picture, type FigureProps } from "./Picture";
import { TestPointButtons } from "./TestPointButtons";
import { useEased } from "./useEased";

const layersMenu = (
  <Menu label="Layers">
    <LayerChoices />
  </Menu>
);

/** Moves the camera toward where the figure wants it, and holds it still during a drag. */
function Filmed({ figure, moment, size, leads }: FigureProps & { size: Size }) {
  const gesture = useEditor((lab) => lab.gesture);
  const fast = usePlayer(({ playing, speed }) => playing && speed > 4);
  const [filmed, setFilmed] = useState({ size, n: moment.step.n });
  if (filmed.size !== size || filmed.n !== moment.step.n) setFilmed({ size, n: moment.step.n });
  // The step plane is another plane at every step, so there is nothing to glide across.
  const cuts = filmed.size !== size || fast || (figure.alwaysClose && filmed.n !== moment.step.n);

  // Framing is costly, and is not needed while a handle is dragged: the camera then holds still.
  const [held, setHeld] = useState<Aim | null>(null);
  const aim = held ?? aimAt(figure, moment, size);
  if ((gesture === "handle") !== (held !== null)) setHeld(held ? null : aim);
  const { camera: target, orbit: orbitTarget } = aim;
  const camera = useEased<Camera>(target, between, (aimed) => {
    if (gesture === "handle" || (gesture === "control" && resembles(aimed, target))) return "hold";
    return gesture || cuts ? "jump" : "glide";
  });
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
      {...{ figure, moment, leads, viewport, orbit, gliding }}
      goal={gliding ? viewportOf(target, size, orbit) : viewport}
    />
  );
}

const inLayers = (moment: LiveMoment): LiveMoment => {
  const layers = layersShown(moment);
  return layers === moment.view.layers ? moment : { ...moment, view: { ...moment.view, layers } };
};

/** A pane narrower than this, in pixels, has no room in its heading for a hint. */
const WIDE = 800;

function axisField(id: string, { p, q }: System) {
  if (id === "slice") return "slice";
  if (id === "primal" && p > 3) return "primalAxes";
  return (id === "dual" || id === "image") && q > 3 ? "dualAxes" : null;
}

export function FigurePane(place: PanePlace) {
  const lab = useLab();
  const { id, leads } = place;
  const [size, ref] = useSize();
  const live = useFigureMoment(id, place.prompt);
  const moment = useMemo(() => live && inLayers(live), [live]);
  const figure = useMemo(() => moment && figureOf(moment, id), [moment, id]);
  const stacked = useStacked();
  const presenting = usePresenting();
  if (!moment || !figure) return <figure className="pane" aria-busy />;
  const chosen = moment.view.figures[id] ?? {};
  const worded = leads && !stacked;
  const modes = (
    <CameraModes
      {...{ id, worded }}
      mode={cameraMode(figure, chosen.camera)}
      edgeOn={figure.dim === 3 && figure.normal ? chosen.orbit === "edgeOn" : null}
    />
  );
  const overlaid =
    id !== "slice" &&
    moment.view.blocks === "overlaid" &&
    canOverlay(moment.system[id === "primal" ? "A" : "B"]);
  const axes = lab.offers("views") && !overlaid && axisField(id, moment.system);
  const tools =
    id === "why" ? (
      <TestPointButtons moment={moment} />
    ) : (
      leads &&
      !figure.fixed && (
        <>
          {modes}
          {lab.offers("views") && layersMenu}
        </>
      )
    );
  return (
    <PaneFrame
      {...place}
      title={figure.title}
      remark={
        worded &&
        !presenting &&
        !lab.worksheet &&
        lab.offers("handles") &&
        figure.hint &&
        (size?.width ?? 0) > WIDE
          ? `${figure.nature} ${figure.hint}`
          : figure.nature
      }
      tools={tools}
    >
      {axes && <AxisPicker field={axes} />}
      <div ref={ref} className="canvas">
        {size && <Filmed key={figure.dim} {...{ figure, moment, size, leads }} />}
        {!figure.fixed && (
          <div className="row camera-buttons">
            <ZoomButtons id={id} />
            {!leads && modes}
          </div>
        )}
      </div>
    </PaneFrame>
  );
}

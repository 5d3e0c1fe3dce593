import { cameraMode } from "../../figures/camera";
import { lookThrough } from "../../state/store";
import { IconButton } from "../common/Icon";
import { onScreen } from "./onScreen";
import { zoomBy } from "./useCameraGestures";
import type { FigureProps } from "./Picture";

export function CameraButtons({ figure, moment, isMain }: FigureProps & { isMain: boolean }) {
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

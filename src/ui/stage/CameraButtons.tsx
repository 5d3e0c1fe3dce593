import { memo } from "react";
import { cameraMode } from "../../figures/camera";
import { IconButton } from "../common/Icon";
import { useLab } from "../lab";
import { ZOOM_STEP, zoomBy } from "./useCameraGestures";

interface CameraProps {
  id: string;
  mode: ReturnType<typeof cameraMode>;
  /** Null where the figure has no half-space to see edge-on. */
  edgeOn: boolean | null;
}

const MODES = [
  ["follow", "Follow", "Follow the step"],
  ["fit", "Fit", "Fit everything"],
] as const;

/** How the camera moves: in words above the leading pane, and as icons on the others. */
export const CameraModes = memo(function CameraModes({
  id,
  mode,
  edgeOn,
  worded,
}: CameraProps & { worded: boolean }) {
  const lab = useLab();
  const buttons = [
    ...MODES.map(([camera, text, hint]) => ({
      icon: camera,
      text,
      hint,
      pressed: mode === camera,
      press: () => lab.editor.lookThrough(id, { camera }),
    })),
    ...(edgeOn === null
      ? []
      : [
          {
            icon: "edge" as const,
            text: "Edge-on",
            hint: "Turn to see the half-space edge-on",
            pressed: edgeOn,
            press: () => lab.editor.lookThrough(id, { orbit: edgeOn ? undefined : "edgeOn" }),
          },
        ]),
  ];
  return (
    <div className="row" role="group" aria-label="Camera">
      {buttons.map(({ icon, text, hint, pressed, press }) =>
        worded ? (
          <button key={text} title={hint} aria-pressed={pressed} onClick={press}>
            {text}
          </button>
        ) : (
          <IconButton key={text} name={icon} label={text} aria-pressed={pressed} onClick={press} />
        ),
      )}
    </div>
  );
});

export const ZoomButtons = memo(function ZoomButtons({ id }: { id: string }) {
  const lab = useLab();
  const zoom = (factor: number) => {
    const shown = lab.screen.figures.get(id);
    if (shown) zoomBy(lab, id, shown.viewport, factor);
  };
  return (
    <>
      <IconButton name="minus" label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)} />
      <IconButton name="plus" label="Zoom in" onClick={() => zoom(ZOOM_STEP)} />
    </>
  );
});

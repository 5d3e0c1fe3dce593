import { useEffect } from "react";
import { captionOf } from "../../figures/captions";
import { useMoment } from "../../state/following";
import { dismiss } from "../../state/notices";
import { stepPhase } from "../../state/player";
import { embedsTalk } from "../../state/preferences";
import { isAtRest, roomOf } from "../../state/rooms";
import { ownDocument, showScene, stopPresenting, useTour } from "../../state/tour";
import { IconButton } from "../common/Icon";
import { Prose } from "../common/Tex";
import { useWindowEvent } from "../common/useWindowEvent";
import { FullPageLink } from "../embed/FullPageLink";
import ByHandBar from "../player/ByHandBar";
import { Transport } from "../player/Player";
import { StepCaption } from "../player/StepCaption";
import { SceneSliders } from "./SceneSliders";
import "./present.css";

/** A clicker goes through the saved scenes, or else the phases of the run. */
function advance(by: 1 | -1): void {
  const { scene } = useTour.getState();
  if (scene !== null) showScene(scene + by);
  else stepPhase(by);
}

/** A written caption stays while its scene plays, and the phase is then named beside it. */
function Caption({ written }: { written: string }) {
  const moment = useMoment();
  const resting = !!moment && isAtRest(moment);
  if (written)
    return (
      <div className="captions">
        <p className="caption written" role="status" aria-label="Caption" tabIndex={0}>
          <Prose>{written}</Prose>
        </p>
        <p className="phase-name clipped" role="note" aria-label="Phase">
          {moment && !resting && captionOf(moment).heading}
        </p>
      </div>
    );
  return (
    <div className="captions">
      {resting && roomOf(moment) !== "steps" ? (
        <p className="caption">{moment.problem.title}</p>
      ) : (
        <StepCaption headed />
      )}
    </div>
  );
}

function SceneButtons({ scene, count }: { scene: number; count: number }) {
  return (
    <>
      <IconButton
        name="back"
        label="Previous scene"
        aria-disabled={scene === 0}
        onClick={() => advance(-1)}
      />
      <span className="numbers">
        scene {scene + 1} of {count}
      </span>
      <IconButton
        name="forward"
        label="Next scene"
        aria-disabled={scene === count - 1}
        onClick={() => advance(1)}
      />
    </>
  );
}

function toggleFullScreen(): void {
  const change = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  change.catch(() => {});
}

export default function Presentation() {
  const scene = useTour((tour) => tour.scene);
  const { scenes } = ownDocument();
  useWindowEvent("keydown", (event) => {
    if (event.defaultPrevented || !["PageDown", "PageUp"].includes(event.key)) return;
    event.preventDefault();
    advance(event.key === "PageDown" ? 1 : -1);
  });
  useEffect(() => dismiss("scenes"), []);

  return (
    <section className="presentation" aria-label="Presentation">
      <Caption written={scene === null ? "" : scenes[scene].caption} />
      <ByHandBar />
      <SceneSliders key={scene} />
      <Transport />
      <div className="row scene-buttons">
        {scene !== null && <SceneButtons scene={scene} count={scenes.length} />}
        <span className="spacer" />
        {embedsTalk && <FullPageLink />}
        {embedsTalk && document.fullscreenEnabled && (
          <IconButton name="enlarge" label="Full screen" onClick={toggleFullScreen} />
        )}
        {!embedsTalk && (
          <IconButton name="close" label="Stop presenting" onClick={stopPresenting} />
        )}
      </div>
    </section>
  );
}

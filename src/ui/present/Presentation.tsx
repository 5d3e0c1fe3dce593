import { useEffect } from "react";
import { captionOf } from "../../figures/captions";
import type { Lab } from "../../state/lab";
import { isAtRest, roomOf } from "../../state/rooms";
import { sceneOf } from "../../state/route";
import { wordsOf } from "../../state/scenes";
import { FittedCaption } from "../common/FittedCaption";
import { IconButton } from "../common/Icon";
import { useWindowEvent } from "../common/useWindowEvent";
import { FullPageLink } from "../embed/FullPageLink";
import { useLab, useMoment, useRoute, useTalks } from "../lab";
import { ByHandBar } from "../player/ByHandBar";
import { Transport } from "../player/Player";
import { StepCaption } from "../player/StepCaption";
import { Iterated } from "../summary/Iterated";
import { SceneSliders } from "./SceneSliders";
import "./present.css";

/** A clicker goes through the saved scenes, or else the phases of the run. */
function advance(lab: Lab, by: 1 | -1): void {
  const scene = sceneOf(lab.router.getState().route);
  if (scene !== null) lab.router.showScene(scene + by);
  else lab.player.stepPhase(by);
}

/** A written caption stays while its scene plays, and the phase is then named beside it. */
function Caption({ written }: { written: string }) {
  const moment = useMoment();
  const resting = !!moment && isAtRest(moment);
  if (written)
    return (
      <div className="captions">
        <FittedCaption>{written}</FittedCaption>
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
  const lab = useLab();
  return (
    <>
      <IconButton
        name="back"
        label="Previous scene"
        aria-disabled={scene === 0}
        onClick={() => advance(lab, -1)}
      />
      <span className="numbers">
        scene {scene + 1} of {count}
      </span>
      <IconButton
        name="forward"
        label="Next scene"
        aria-disabled={scene === count - 1}
        onClick={() => advance(lab, 1)}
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
  const lab = useLab();
  const scene = useRoute(sceneOf);
  const scenes = useTalks(({ talk }) => talk.scenes);
  useWindowEvent("keydown", (event) => {
    if (event.defaultPrevented || !["PageDown", "PageUp"].includes(event.key)) return;
    event.preventDefault();
    advance(lab, event.key === "PageDown" ? 1 : -1);
  });
  // The audience is to see no offers.
  useEffect(() => ["scenes", "stored", "draft", "edit"].forEach(lab.notices.dismiss), [lab]);

  return (
    <section className="presentation" aria-label="Presentation">
      <Caption written={scene === null ? "" : wordsOf(scenes[scene])} />
      <Iterated />
      <ByHandBar />
      <SceneSliders key={scene} />
      <Transport />
      <div className="row scene-buttons">
        {scene !== null && <SceneButtons scene={scene} count={scenes.length} />}
        <span className="spacer" />
        {lab.embedsTalk && <FullPageLink />}
        {lab.embedsTalk && document.fullscreenEnabled && (
          <IconButton name="enlarge" label="Full screen" onClick={toggleFullScreen} />
        )}
        {!lab.embedsTalk && (
          <IconButton name="close" label="Stop presenting" onClick={lab.router.stopPresenting} />
        )}
      </div>
    </section>
  );
}

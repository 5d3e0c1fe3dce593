import { useEffect } from "react";
import { LESSONS } from "../../content/lessons";
import { useMoment } from "../../state/following";
import { goToLesson } from "../../state/navigation";
import { stepPhase } from "../../state/player";
import { isAtRest, roomOf } from "../../state/rooms";
import { ownDocument, showScene, stopPresenting, useTour } from "../../state/tour";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { Prose } from "../common/Tex";
import { useWindowEvent } from "../common/useWindowEvent";
import ByHandBar from "../player/ByHandBar";
import { StepCaption } from "../player/StepCaption";

/** A clicker goes through the saved scenes, a lesson's steps, or else the phases of the run. */
function advance(by: 1 | -1): void {
  const { scene, lesson } = useTour.getState();
  if (scene !== null) showScene(scene + by);
  else if (lesson) void goToLesson({ ...lesson, step: lesson.step + by });
  else stepPhase(by);
}

export default function Presentation() {
  const { scene, lesson } = useTour();
  const moment = useMoment();
  const { scenes } = ownDocument();
  useWindowEvent("keydown", (event) => {
    if (event.defaultPrevented || !["PageDown", "PageUp"].includes(event.key)) return;
    event.preventDefault();
    advance(event.key === "PageDown" ? 1 : -1);
  });
  useEffect(() => {
    const onChange = () => document.fullscreenElement || stopPresenting();
    document.addEventListener("fullscreenchange", onChange);
    return () => document.removeEventListener("fullscreenchange", onChange);
  }, []);

  const written = scene !== null && scenes[scene].caption;
  const told = lesson && LESSONS[lesson.lesson].steps[lesson.step].text;
  return (
    <section className="presentation" aria-label="Presentation">
      {written || told ? (
        <p className="caption" role="status" aria-label="Caption">
          {written ? <Prose>{written}</Prose> : <MathText>{told || ""}</MathText>}
        </p>
      ) : moment && roomOf(moment) !== "steps" && isAtRest(moment) ? (
        <p className="caption">{moment.problem.title}</p>
      ) : (
        <StepCaption headed />
      )}
      <ByHandBar />
      <div className="row">
        <span className="hint">
          {scene !== null && `scene ${scene + 1} of ${scenes.length}, `}step {moment?.step.n ?? 0}
        </span>
        <IconButton name="back" label="Back" onClick={() => advance(-1)} />
        <IconButton name="forward" label="Forward" onClick={() => advance(1)} />
        <IconButton name="close" label="Stop presenting" onClick={stopPresenting} />
      </div>
    </section>
  );
}

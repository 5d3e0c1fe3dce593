// How components follow the moment: the figure that is being moved at once, and the rest in turn.
import type { Lab } from "./lab";

/** Milliseconds between a panel's updates in a drag: often enough to read along. More cores divide it. */
const PANEL_INTERVAL = 450;

/** The same for a figure beside the one that moves: often enough to be seen as motion. */
const FIGURE_INTERVAL = 90;

/** `delay` gives the least time between updates while something moves, or null for no waiting. */
function follower(lab: Lab, kind: "live" | "still", delay: () => number | null) {
  const { clock, editor, player, moments, turns } = lab;
  const isMoving = () => editor.getState().gesture !== null || player.getState().playing;
  let [moment, since] = [moments.getState()[kind], 0];
  return {
    get: () => moment,
    subscribe(listener: () => void) {
      const update = () => {
        turns.giveUp(update);
        [moment, since] = [moments.getState()[kind], clock.now()];
        listener();
      };
      const stop = moments.subscribe((now) => {
        if (now[kind] === moment) return;
        const wait = isMoving() ? delay() : null;
        if (wait === null) update();
        else turns.take(update, since + wait / turns.inAFrame);
      });
      update();
      return () => {
        stop();
        turns.giveUp(update);
      };
    },
  };
}

/** The moment with its phase complete, for a panel. */
export const panelFollower = (lab: Lab) =>
  follower(lab, "still", () => (lab.editor.getState().gesture ? PANEL_INTERVAL : 0));

/** The moment for a figure. The one that is held, or else the `prompt` one, never waits. */
export const figureFollower = (lab: Lab, id: string, prompt: boolean) =>
  follower(lab, "live", () => {
    const { gesture, heldPane } = lab.editor.getState();
    if (heldPane === null ? prompt : heldPane === id) return null;
    // Playing leaves time for a pane in every frame.
    return gesture ? FIGURE_INTERVAL : 0;
  });

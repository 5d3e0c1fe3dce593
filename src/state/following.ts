// How components follow the moment: the figure that is being moved at once, and the rest in turn.
import { useMemo, useSyncExternalStore } from "react";
import { useMoments, type LiveMoment } from "./moment";
import { usePlayer } from "./player";
import { useLab } from "./store";
import { giveUpTurn, takeTurn, TURNS_IN_A_FRAME } from "./turns";

/** Milliseconds between a panel's updates in a drag: often enough to read along. */
const PANEL_INTERVAL = 450 / TURNS_IN_A_FRAME;

/** The same for a figure beside the one that moves: often enough to be seen as motion. */
const FIGURE_INTERVAL = 90 / TURNS_IN_A_FRAME;

const isMoving = () => useLab.getState().gesture !== null || usePlayer.getState().playing;

/** `delay` gives the least time between updates while something moves, or null for no waiting. */
function follower(kind: "live" | "still", delay: () => number | null) {
  let [moment, since] = [useMoments.getState()[kind], 0];
  return {
    get: () => moment,
    subscribe(listener: () => void) {
      const update = () => {
        giveUpTurn(update);
        [moment, since] = [useMoments.getState()[kind], performance.now()];
        listener();
      };
      const stop = useMoments.subscribe((moments) => {
        if (moments[kind] === moment) return;
        const wait = isMoving() ? delay() : null;
        if (wait === null) update();
        else takeTurn(update, since + wait);
      });
      update();
      return () => {
        stop();
        giveUpTurn(update);
      };
    },
  };
}

const panelDelay = () => (useLab.getState().gesture ? PANEL_INTERVAL : 0);

/** The moment with its phase complete, for a panel. */
export function useMoment(): LiveMoment | null {
  const { subscribe, get } = useMemo(() => follower("still", panelDelay), []);
  return useSyncExternalStore(subscribe, get);
}

/** The moment for a figure. The one that is held, or else the `prompt` one, never waits. */
export function useFigureMoment(id: string, prompt: boolean): LiveMoment | null {
  const { subscribe, get } = useMemo(
    () =>
      follower("live", () => {
        const { gesture, heldPane } = useLab.getState();
        if (heldPane === null ? prompt : heldPane === id) return null;
        // Playing leaves time for a pane in every frame.
        return gesture ? FIGURE_INTERVAL : 0;
      }),
    [id, prompt],
  );
  return useSyncExternalStore(subscribe, get);
}

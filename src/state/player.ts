import { createStore } from "zustand";
import { clamp } from "../math/vector";
import { lastPhaseOf } from "../methods/phases";
import { pickNext } from "./byHand";
import type { Lab } from "./lab";

export const SPEEDS = [0.5, 1, 2, 4, 16];

/** At speed 1, in milliseconds: a phase is drawn, and then left to be read. */
export const DRAWING = 600;
export const PHASE = 1400;

export function createPlayer(lab: Lab) {
  const { clock, editor, results, prefersStillness } = lab;
  const store = createStore(() => ({
    playing: false,
    speed: 1,
    progress: 1,
    /** Whether what is playing is the first visit's own showing. */
    opening: false,
  }));

  const lastStep = () => results.getState().solved?.run.iterations ?? 0;
  const lastPhase = () => lastPhaseOf(editor.getState().document.problem);
  const phases = () => lastPhase() + 1;

  /** Phases counted from the start of the run. The last step has only one. */
  function position(): number {
    const { step, phase } = editor.getState().document.view;
    return Math.min(step * phases() + Math.min(phase, lastPhase()), lastStep() * phases());
  }

  function moveTo(place: number): void {
    const at = clamp(place, 0, lastStep() * phases());
    const step = Math.floor(at / phases());
    editor.look({ step, phase: step === lastStep() ? lastPhase() : at % phases() });
  }

  let frame = 0;

  /** Draws the current phase from `elapsed` on; while playing, goes on as far as position `until`. */
  function animate(elapsed: number, until = Infinity): void {
    clock.cancelAnimationFrame(frame);
    let before = clock.now();
    const progressAt = (time: number) => (prefersStillness() ? 1 : Math.min(1, time / DRAWING));
    const tick = () => {
      const { playing, speed } = store.getState();
      const now = clock.now();
      elapsed += Math.min(now - before, 100) * (playing ? speed : 1.5);
      before = now;
      if (playing && elapsed >= PHASE) {
        if (position() >= until) return pause();
        moveTo(Math.min(until, position() + Math.floor(elapsed / PHASE)));
        elapsed %= PHASE;
      }
      if (position() === lastStep() * phases() || (!playing && elapsed >= DRAWING)) return pause();
      store.setState({ progress: progressAt(elapsed) });
      frame = clock.requestAnimationFrame(tick);
    };
    store.setState({ progress: progressAt(elapsed) });
    frame = clock.requestAnimationFrame(tick);
  }

  function pause(): void {
    clock.cancelAnimationFrame(frame);
    store.setState({ playing: false, progress: 1, opening: false });
  }

  function togglePlaying(): void {
    if (store.getState().playing) return pause();
    const again = position() === lastPhase() || position() === lastStep() * phases();
    if (again) moveTo(0);
    store.setState({ playing: true });
    animate(again ? 0 : PHASE);
  }

  /** Plays the first step's phases once. An edit completes the step at once, to show its effect. */
  function unfoldFirstStep(): () => void {
    store.setState({ playing: true, opening: true });
    moveTo(0);
    animate(0, lastPhase());
    const stops = [
      editor.subscribe(({ past, opened }, before) => {
        if (past !== before.past && opened === before.opened) goTo(0);
      }),
      store.subscribe(({ playing }) => playing || stopWatching()),
    ];
    const stopWatching = () => stops.forEach((stop) => stop());
    return stopWatching;
  }

  /** Going forward from a pick that is being chosen takes its step. */
  function takesPick(by: 1 | -1): boolean {
    const { solved } = results.getState();
    const waits =
      by > 0 &&
      results.isCurrent(solved) &&
      solved.run.picking &&
      solved.run.status === "limit" &&
      position() === lastStep() * phases();
    if (waits) void pickNext(lab);
    return waits;
  }

  function stepPhase(by: 1 | -1): void {
    pause();
    if (takesPick(by)) return;
    moveTo(position() + by);
    if (by > 0) animate(0);
  }

  function goTo(step: number, phase = lastPhase()): void {
    pause();
    moveTo(step * phases() + phase);
  }

  function stepIteration(by: 1 | -1): void {
    if (!takesPick(by)) goTo(Math.max(0, Math.floor(position() / phases()) + by));
  }

  /** A document opens on its first step complete. A showing starts by building that step up. */
  function rewindOpening(): void {
    if (position() === lastPhase()) goTo(0, 0);
  }

  function showPhase(phase: number): void {
    goTo(Math.min(Math.floor(position() / phases()), Math.max(0, lastStep() - 1)), phase);
    animate(0);
  }

  editor.subscribe(({ opened }, before) => {
    if (opened !== before.opened) pause();
  });

  return {
    ...store,
    pause,
    togglePlaying,
    unfoldFirstStep,
    stepPhase,
    stepIteration,
    goTo,
    rewindOpening,
    showPhase,
  };
}

// A student at a worksheet. Only the worksheet's page makes this slice, so that it loads late.
import { createStore } from "zustand";
import { sameValue } from "../formats/writeDocument";
import { lastPhaseOf } from "../methods/phases";
import { NO_TALK, withTalk, type Snapshot, type Talk } from "../problem/document";
import { setView } from "../problem/edit";
import { attempt, InputError } from "../problem/inputError";
import { runSettingsOf } from "../problem/problem";
import { checksum } from "../problem/source";
import { changesTo, draggableIn, withChanges } from "../questions/controls";
import { judge, type Attempt } from "../questions/judge";
import type { Judgement } from "../questions/judgement";
import { noWork, readHandIn, worksheetId, writeHandIn } from "../worksheets/handIn";
import type { StudentWork } from "../worksheets/handIn";
import { greatestScore, judgeWork, scoreOf } from "../worksheets/marking";
import type { Lab } from "./lab";
import { inSlices } from "./inSlices";

interface Sheet {
  scene: number;
  work: StudentWork;
  /** With the attempts that they are about, which may since have changed. */
  judged: ReadonlyMap<Attempt, Judgement>;
  /** The file whose work is on show in place of the person's own. Nothing is saved meanwhile. */
  visited: { file: string; own: StudentWork } | null;
  /** Why the browser does not keep the work. */
  unsaved: string | null;
}

/** Gets the share of the questions that are right, and the work as a hand-in. */
export type Report = (score: number, state: object) => void;

/** Milliseconds without a change after which the work is judged and reported. */
const PAUSE = 300;

export function createWorksheet(lab: Lab, talk: Talk, report: Report = () => {}) {
  const { clock, editor, notices, router, storage } = lab;
  const key = `answers:${worksheetId(talk)}`;
  const placeKey = `scene:${worksheetId(talk)}`;
  const store = createStore<Sheet>(() => ({
    scene: 0,
    work: noWork(talk),
    judged: new Map(),
    visited: null,
    unsaved: null,
  }));
  const current = () => store.getState().work.attempts[store.getState().scene];
  const isOnPage = () => router.getState().route.page === "worksheet";

  /** The scenes that were worked on since the page opened. What comes from the host leaves them alone. */
  const touched = new Set<number>();
  let isShowing = false;
  /** Merely opening the page reports nothing, which would overwrite what the host has kept. */
  let isUnreported = false;
  let timer: number | undefined;
  let seen: string | null = null;

  function put(snapshot: Snapshot): void {
    isShowing = true;
    router.borrowPage(withTalk(snapshot, NO_TALK), { page: "worksheet" });
    isShowing = false;
  }

  function show(index: number): void {
    const scene = talk.scenes[index];
    if (!scene) return;
    store.setState({ scene: index });
    storage.remember(placeKey, String(index), "sessionStorage");
    lab.screen.setState({ draggable: [...draggableIn(scene), ...scene.snapshot.view.sliders] });
    notices.dismiss("edit");
    const { changes = {}, position } = current();
    const changed = attempt(() => withChanges(scene, changes));
    if (changed instanceof InputError)
      notices.complain("edit", `The scene is shown as it opens, since ${changed.message}.`);
    const snapshot = changed instanceof InputError ? scene.snapshot : changed;
    const [step, phase] = position ?? [snapshot.view.step, snapshot.view.phase];
    put(setView({ step, phase: Math.min(phase, lastPhaseOf(snapshot.problem)) })(snapshot));
  }

  async function judgeAll(): Promise<void> {
    clock.clearTimeout(timer);
    const { work, visited } = store.getState();
    const judgements = await inSlices(clock, judgeWork(talk, work));
    if (work !== store.getState().work) return judgeAll();
    store.setState({ judged: new Map(work.attempts.map((one, i) => [one, judgements[i]])) });
    if (!isUnreported || visited) return;
    isUnreported = false;
    report(scoreOf(judgements) / (greatestScore(talk) || 1), writeHandIn(talk, work));
  }

  function save(): void {
    const { work, visited } = store.getState();
    if (visited) return;
    const unsaved = storage.remember(key, JSON.stringify(writeHandIn(talk, work)));
    seen = storage.recall(key);
    store.setState({ unsaved });
  }

  function change(changes: Partial<StudentWork>): void {
    store.setState(({ work }) => ({ work: { ...work, ...changes } }));
    isUnreported ||= !store.getState().visited;
    save();
    clock.clearTimeout(timer);
    timer = clock.setTimeout(() => void judgeAll(), PAUSE);
  }

  function changeAttempt(changes: Attempt, index = store.getState().scene): void {
    const { work, judged } = store.getState();
    const [before, after] = [work.attempts[index], { ...work.attempts[index], ...changes }];
    const judgement = judged.get(before);
    // What was said of an answer still holds while only the player moves.
    if (judgement && after.checked && before.checked)
      store.setState({ judged: new Map(judged).set(after, judgement) });
    touched.add(index);
    change({ attempts: work.attempts.with(index, after) });
  }

  /** A pane such as the map can change more than the scene offers. That is taken back. */
  function noteScreen(): void {
    const { document } = editor.getState();
    const scene = talk.scenes[store.getState().scene];
    const changes = attempt(() => changesTo(document, scene));
    const offered =
      changes instanceof InputError ? changes : attempt(() => withChanges(scene, changes));
    const settingsOf = ({ problem, byHand }: Snapshot) => [
      byHand,
      runSettingsOf(problem),
      draggableIn(scene).includes("problem") || problem.source?.text,
    ];
    if (
      changes instanceof InputError ||
      offered instanceof InputError ||
      checksum(settingsOf(offered)) !== checksum(settingsOf(document))
    ) {
      show(store.getState().scene);
      return notices.complain("edit", "This scene does not offer that change.");
    }
    if (sameValue(changes, current().changes ?? {})) return;
    changeAttempt({ changes, ...(scene.question?.kind === "goal" && { checked: false }) });
  }

  function notePosition(): void {
    const { step, phase } = editor.getState().document.view;
    const { view } = talk.scenes[store.getState().scene].snapshot;
    if (!sameValue([step, phase], current().position ?? [view.step, view.phase]))
      changeAttempt({ position: [step, phase] });
  }

  async function check(): Promise<void> {
    const { scene: index } = store.getState();
    const { changes = {} } = current();
    changeAttempt({ checked: true });
    if (talk.scenes[index].question?.kind === "goal") {
      const { status } = await inSlices(
        clock,
        judge(talk.scenes[index], { changes, checked: true }),
      );
      if (status === "right") changeAttempt({ reached: changes }, index);
    }
    await judgeAll();
  }

  function resetScene(): void {
    const isGoal = talk.scenes[store.getState().scene].question?.kind === "goal";
    changeAttempt({ changes: undefined, position: undefined, ...(isGoal && { checked: false }) });
    show(store.getState().scene);
  }

  function open(work: StudentWork, visited: Sheet["visited"], scene = store.getState().scene) {
    store.setState({ work, visited });
    show(scene);
    void judgeAll();
  }

  const ownWork = () => store.getState().visited?.own ?? store.getState().work;

  /** Takes up the state that the host has kept, and tells whether it could. */
  function restore(state: unknown): boolean {
    const kept = attempt(() => readHandIn(state, talk));
    if (kept instanceof InputError) {
      notices.complain(
        "open",
        `The state that the course site kept was not used: ${kept.message}.`,
      );
      return false;
    }
    const own = ownWork();
    const attempts = kept.attempts.map((one, i) => (touched.has(i) ? own.attempts[i] : one));
    open({ name: kept.name || own.name, attempts }, null);
    if (touched.size > 0) change({});
    else save();
    return true;
  }

  /** Reads the storage, if this tab has not seen it so: on arrival, and after another tab's change. */
  function recall(scene?: number): void {
    const text = storage.recall(key);
    if (scene === undefined && (text === seen || store.getState().visited)) return;
    seen = text;
    const stored = attempt(() => readHandIn(text, talk));
    open(stored instanceof InputError ? ownWork() : stored, null, scene);
  }

  /** Opens the worksheet where it was left. Returns what closes it. */
  function start(): () => void {
    const place = Number(storage.recall(placeKey, "sessionStorage"));
    recall(place in talk.scenes ? place : 0);
    const probe = `${key}:probe`;
    store.setState({ unsaved: storage.remember(probe, "") ?? storage.remember(probe, null) });
    const isOwn = () => isOnPage() && lab.talks.getState().talk === talk && !isShowing;
    const stops = [
      editor.subscribe(({ document, gesture }, { document: before, gesture: held }) => {
        if (gesture || !isOwn()) return;
        if (held || document.problem !== before.problem || document.byHand !== before.byHand)
          noteScreen();
        if (!lab.player.getState().playing) notePosition();
      }),
      lab.player.subscribe(({ playing }, before) => {
        if (before.playing && !playing && isOwn()) notePosition();
      }),
      storage.subscribe(() => queueMicrotask(() => isOwn() && recall())),
    ];
    return () => {
      clock.clearTimeout(timer);
      stops.forEach((stop) => stop());
    };
  }

  return {
    ...store,
    talk,
    start,
    show,
    check,
    resetScene,
    restore,
    setAnswer: (answer: string | number) => changeAttempt({ answer, checked: false }),
    setName: (name: string) => change({ name }),
    /** Shows a scene of a hand-in as its student left it. */
    visit(file: string, work: StudentWork, scene: number): void {
      const attempts = work.attempts.map((one) => ({ ...one, checked: true }));
      open({ ...work, attempts }, { file, own: ownWork() }, scene);
    },
    endVisit: () => open(ownWork(), null),
  };
}

export type Worksheet = ReturnType<typeof createWorksheet>;

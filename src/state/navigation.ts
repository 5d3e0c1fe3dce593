// Going to another document or lesson step. Each such move is an entry in the browser's history.
import { readStored } from "../formats/readStored";
import { counted } from "../math/numerals";
import { NO_TALK, withTalk, type LabDocument } from "../problem/document";
import { InputError } from "../problem/inputError";
import { enterRoom } from "./arranging";
import { readDrafts, type Drafts } from "./drafts";
import type { Entry } from "./entries";
import type { Lab } from "./lab";
import { describeWork, recentWork } from "./recentWork";
import { roomOf } from "./rooms";
import { describeTalk, storedTalks } from "./storedTalks";

/** Offers to present the talk that has come with a problem. */
export function announceScenes(lab: Lab): void {
  const { scenes, talkName } = lab.router.ownDocument();
  if (lab.worksheet && scenes.length > 0) return lab.router.returnPage({ page: "worksheet" });
  if (lab.embedsTalk) return lab.router.startPresenting();
  if (scenes.length === 0) return lab.notices.dismiss("scenes");
  const text = talkName
    ? `This comes with the talk “${talkName}”, of ${counted(scenes.length, "scene")}.`
    : `This comes with ${scenes.length === 1 ? "a saved scene" : `${scenes.length} saved scenes`}.`;
  lab.notices.notify({
    topic: "scenes",
    tone: "news",
    text,
    action: { label: "Present the scenes", run: lab.router.startPresenting },
  });
}

/** The topics of notices that say nothing of the next document. */
const ABOUT_THE_DOCUMENT = ["open", "draft", "edit", "method", "map", "schedule", "tuning"];

/** The open talk stays open, but goes with the new problem only if that brings it. */
export function goToDocument(lab: Lab, document: LabDocument, drafts?: Drafts): void {
  lab.addressBar.asNewEntry(() => {
    lab.router.returnPage();
    const screen = lab.talks.receive(document);
    lab.drafts.give(screen, drafts);
    lab.editor.openDocument(screen);
  });
  ABOUT_THE_DOCUMENT.forEach(lab.notices.dismiss);
  announceScenes(lab);
}

/** Puts a scene of the open talk on the screen, to be worked on. */
export function goToScene(lab: Lab, index: number): void {
  goToDocument(lab, withTalk(lab.talks.getState().talk.scenes[index].snapshot, NO_TALK));
  lab.talks.accompany();
}

/** Makes a stored talk the open one, or says why not. */
export function chooseTalk(lab: Lab, key: string): boolean {
  const refusal = lab.talks.open(key);
  if (refusal) lab.notices.complain("open", `Could not open the talk: ${refusal.message}.`);
  else lab.talks.accompany();
  return !refusal;
}

/** Opens a stored talk on its first scene, with the list of its scenes. */
export function goToTalk(lab: Lab, key: string): void {
  if (!chooseTalk(lab, key)) return;
  if (lab.talks.getState().talk.scenes.length > 0) goToScene(lab, 0);
  lab.screen.openDialog("scenes");
}

/** An example opens in the room that the person is in. */
export function goToExample(lab: Lab, example: LabDocument): void {
  const room = roomOf(lab.editor.getState().document);
  goToDocument(lab, { ...example, view: { ...example.view, room } });
}

type Reading = () => LabDocument;

/** The document that `read` gives, or its refusal. Even a fault of the reader leaves the page standing. */
export function attemptReading(read: Reading): LabDocument | InputError {
  try {
    return read();
  } catch (error) {
    return error instanceof InputError
      ? error
      : new InputError([], `a part of the page failed or did not load (${error})`);
  }
}

/** Opens what `read` gives, or says why not. `what` names it for the message. */
export function tryOpening(lab: Lab, what: string, read: Reading, drafts?: Drafts): boolean {
  const document = attemptReading(read);
  if (document instanceof InputError)
    lab.notices.complain(
      "open",
      `Could not open ${what}: ${document.message}. Your own work is unchanged.`,
    );
  else goToDocument(lab, document, drafts);
  return !(document instanceof InputError);
}

/** Once the course has loaded, `then` gets what opens the card, or null if there is no such card. */
export const withCard = (
  lab: Lab,
  name: string,
  then: (open: (() => void) | null) => void,
): Promise<void> =>
  lab.loading.load(
    () => import("../content/lessons"),
    ({ placeNamed, nameOf, documentAt }) => {
      const place = placeNamed(name);
      if (!place) return then(null);
      then(() => {
        lab.router.showCard(nameOf(place), documentAt(place));
        if (!lab.embedded) lab.preferences.setBookmark(nameOf(place));
      });
    },
  );

export const goToLesson = (lab: Lab, card: string): Promise<void> =>
  withCard(lab, card, (open) => open && lab.addressBar.asNewEntry(open));

export const FIRST_CARD = "slopes.1";

/** Opens the course where it was left, or else at its start. */
export const resumeCourse = (lab: Lab): Promise<void> =>
  withCard(lab, lab.preferences.getState().bookmark, (open) =>
    open ? lab.addressBar.asNewEntry(open) : void goToLesson(lab, FIRST_CARD),
  );

export const backToLab = (lab: Lab): void =>
  lab.addressBar.asNewEntry(() => lab.router.returnPage());

export const goToRealSize = (lab: Lab, settings: string): void =>
  lab.addressBar.asNewEntry(() => lab.router.showRealSize(settings));

/** Unfinished work opens where it was being typed. */
export function openRecent(lab: Lab, entry: Entry): boolean {
  const drafts = readDrafts(entry.drafts);
  const opened = tryOpening(lab, "the recent work", () => readStored(entry.file), drafts);
  if (opened && drafts?.method) enterRoom(lab, "steps");
  else if (opened && drafts) {
    enterRoom(lab, "problem");
    lab.preferences.setProblemTab(drafts.text ? "text" : "file");
  }
  return opened;
}

/** The talk or the problem that was last edited, in any tab. */
export function latestWork(lab: Lab): { name: string; open(): void } | null {
  const [talk, problem] = [storedTalks(lab).at(0), recentWork(lab).at(0)];
  if (talk && (!problem || talk.time >= problem.time))
    return { name: describeTalk(talk), open: () => goToTalk(lab, talk.key) };
  return problem ? { name: describeWork(problem), open: () => openRecent(lab, problem) } : null;
}

// Going to another document or lesson step. Each such move is an entry in the browser's history.
import { checkFits } from "../formats/documentText";
import { readDocumentBytes, readDocumentText } from "../formats/file";
import { readDocument } from "../formats/readDocument";
import { MOST_BYTES_READ } from "../formats/size";
import { STARTERS } from "../language";
import type { LabDocument } from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import type { Lab } from "./lab";
import type { RecentWork } from "./recentWork";
import { roomOf } from "./rooms";

export function announceScenes(lab: Lab, { scenes }: LabDocument): void {
  if (lab.embedsTalk) return lab.router.startPresenting();
  if (scenes.length === 0) return lab.notices.dismiss("scenes");
  const text = `This comes with ${scenes.length === 1 ? "a saved scene" : `${scenes.length} saved scenes`}.`;
  lab.notices.notify({
    topic: "scenes",
    tone: "news",
    text,
    action: { label: "Present the scenes", run: lab.router.startPresenting },
  });
}

/** The topics of notices that say nothing of the next document. */
const ABOUT_THE_DOCUMENT = ["open", "draft", "edit", "map", "schedule", "tuning"];

/** The scenes collected so far come along, unless the document brings its own or has no room. */
export function goToDocument(lab: Lab, document: LabDocument): void {
  const { scenes } = lab.router.ownDocument();
  const merged = { ...document, scenes };
  const takesScenes =
    document.scenes.length === 0 && !(attempt(() => checkFits(merged)) instanceof InputError);
  lab.addressBar.asNewEntry(() => {
    lab.router.returnPage();
    lab.editor.openDocument(takesScenes ? merged : document);
  });
  ABOUT_THE_DOCUMENT.forEach(lab.notices.dismiss);
  if (document.scenes !== scenes) announceScenes(lab, document);
}

/** Opens the first of the forms to start from, in the editor. */
export function startNewProblem(lab: Lab): void {
  goToDocument(lab, readDocument({ text: STARTERS[0].text, view: { room: "problem" } }));
  lab.preferences.setProblemTab("text");
  lab.screen.setState({ selectsText: true });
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
export function tryOpening(lab: Lab, what: string, read: Reading): boolean {
  const document = attemptReading(read);
  if (document instanceof InputError)
    lab.notices.complain(
      "open",
      `Could not open ${what}: ${document.message}. Your own work is unchanged.`,
    );
  else goToDocument(lab, document);
  return !(document instanceof InputError);
}

function offerRestoring(lab: Lab, file: File, isPicture: boolean): void {
  const run = () => {
    goToRealSize(lab, isPicture ? "image" : "signal");
    lab.realSize.setState({ incoming: file });
  };
  lab.notices.notify({
    topic: "open",
    tone: "problem",
    text: `Could not open ${file.name}: it is ${isPicture ? "a picture" : "a table"}, not a problem. Your own work is unchanged.`,
    action: { label: "Restore it at real size", run },
  });
}

export async function openFile(lab: Lab, file: File): Promise<boolean> {
  const bytes = await file
    .slice(0, MOST_BYTES_READ + 1)
    .arrayBuffer()
    .catch(() => null);
  const opened = tryOpening(lab, file.name, () => {
    if (!bytes) throw new InputError([], "it is not a file that can be read");
    return readDocumentBytes(new Uint8Array(bytes));
  });
  const isPicture = file.type.startsWith("image/");
  if (!opened && (isPicture || /\.[ct]sv$/i.test(file.name))) offerRestoring(lab, file, isPicture);
  return opened;
}

export const openText = (lab: Lab, text: string): boolean =>
  tryOpening(lab, "the pasted text", () => readDocumentText(text));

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
      then(place ? () => lab.router.showCard(nameOf(place), documentAt(place)) : null);
    },
  );

export const goToLesson = (lab: Lab, card: string): Promise<void> =>
  withCard(lab, card, (open) => open && lab.addressBar.asNewEntry(open));

export const backToLab = (lab: Lab): void =>
  lab.addressBar.asNewEntry(() => lab.router.returnPage());

export const goToRealSize = (lab: Lab, settings: string): void =>
  lab.addressBar.asNewEntry(() => lab.router.showRealSize(settings));

export const openRecent = (lab: Lab, work: RecentWork): boolean =>
  tryOpening(lab, "the recent work", () => readDocument(work.file));

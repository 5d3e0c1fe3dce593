// Going to another document or lesson step. Each such move is an entry in the browser's history.
import type { LabDocument } from "../problem/document";
import { readDocumentBytes, readDocumentText } from "../formats/file";
import { attempt, InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { asNewEntry } from "./addressBar";
import { complain, dismiss, notify } from "./notices";
import { openDocument } from "./store";
import { borrowPage, ownDocument, returnPage, startPresenting, type LessonPlace } from "./tour";

export function announceScenes({ scenes }: LabDocument): void {
  if (scenes.length === 0) return dismiss("scenes");
  const text = `This comes with ${scenes.length === 1 ? "a saved scene" : `${scenes.length} saved scenes`}.`;
  notify({
    topic: "scenes",
    tone: "news",
    text,
    action: { label: "Present the scenes", run: startPresenting },
  });
}

/** The scenes collected so far come along, unless the document brings its own. */
export function goToDocument(document: LabDocument): void {
  const { scenes } = ownDocument();
  asNewEntry(() => {
    returnPage();
    openDocument(document.scenes.length > 0 ? document : { ...document, scenes });
  });
  dismiss("open");
  if (document.scenes !== scenes) announceScenes(document);
}

/** Opens what `read` gives, or says why not. `what` names it for the message. */
export function tryOpening(what: string, read: () => LabDocument): boolean {
  const document = attempt(read);
  if (document instanceof InputError)
    complain("open", `Could not open ${what}: ${document.message}. Your own work is unchanged.`);
  else goToDocument(document);
  return !(document instanceof InputError);
}

export async function openFile(file: File): Promise<boolean> {
  const bytes = await file
    .slice(0, LIMITS.bytes + 1)
    .arrayBuffer()
    .catch(() => null);
  return tryOpening(file.name, () => {
    if (!bytes) throw new InputError([], "it is not a file that can be read");
    return readDocumentBytes(new Uint8Array(bytes));
  });
}

export const openText = (text: string): boolean =>
  tryOpening("the pasted text", () => readDocumentText(text));

/** The lesson's document, or null where there is no such step. Lessons load when first needed. */
export async function lessonDocument(place: LessonPlace): Promise<LabDocument | null> {
  const { documentOfStep } = await import("../content/lessons");
  return documentOfStep(place.lesson, place.step);
}

export async function goToLesson(place: LessonPlace): Promise<void> {
  const document = await lessonDocument(place);
  if (document) asNewEntry(() => borrowPage(document, { lesson: place, scene: null }));
}

export const leaveLesson = (): void => asNewEntry(returnPage);

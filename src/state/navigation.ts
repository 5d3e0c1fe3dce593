// Going to another document or lesson step. Each such move is an entry in the browser's history.
import { checkFits } from "../formats/documentText";
import { readDocument } from "../formats/readDocument";
import { MOST_BYTES_READ } from "../formats/size";
import type { LabDocument } from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import { asNewEntry } from "./addressBar";
import { loadFormats, type Formats } from "./formats";
import { loadOrOfferRetry } from "./loading";
import { complain, dismiss, notify } from "./notices";
import { embedsTalk } from "./preferences";
import type { RecentWork } from "./recentWork";
import { roomOf } from "./rooms";
import { openDocument, useLab } from "./store";
import {
  borrowPage,
  ownDocument,
  returnPage,
  showRealSize,
  startPresenting,
  useTour,
} from "./tour";

export function announceScenes({ scenes }: LabDocument): void {
  if (embedsTalk) return startPresenting();
  if (scenes.length === 0) return dismiss("scenes");
  const text = `This comes with ${scenes.length === 1 ? "a saved scene" : `${scenes.length} saved scenes`}.`;
  notify({
    topic: "scenes",
    tone: "news",
    text,
    action: { label: "Present the scenes", run: startPresenting },
  });
}

/** The topics of notices that say nothing of the next document. */
const ABOUT_THE_DOCUMENT = ["open", "draft", "edit", "map", "schedule", "tuning"];

/** The scenes collected so far come along, unless the document brings its own or has no room. */
export function goToDocument(document: LabDocument): void {
  const { scenes } = ownDocument();
  const merged = { ...document, scenes };
  const takesScenes =
    document.scenes.length === 0 && !(attempt(() => checkFits(merged)) instanceof InputError);
  asNewEntry(() => {
    returnPage();
    openDocument(takesScenes ? merged : document);
  });
  ABOUT_THE_DOCUMENT.forEach(dismiss);
  if (document.scenes !== scenes) announceScenes(document);
}

/** An example opens in the room that the person is in. */
export function goToExample(example: LabDocument): void {
  const room = roomOf(useLab.getState().document);
  goToDocument({ ...example, view: { ...example.view, room } });
}

type Reading = (formats: Formats) => LabDocument;

/** The document that `read` gives, or its refusal. A bare text first loads the compiler. */
export const attemptReading = (read: Reading): Promise<LabDocument | InputError> =>
  loadFormats()
    .then((formats) => read(formats))
    .catch((error: unknown) =>
      error instanceof InputError
        ? error
        : new InputError([], `a part of the page failed or did not load (${error})`),
    );

/** Opens what `read` gives, or says why not. `what` names it for the message. */
export async function tryOpening(what: string, read: Reading): Promise<boolean> {
  const document = await attemptReading(read);
  if (document instanceof InputError)
    complain("open", `Could not open ${what}: ${document.message}. Your own work is unchanged.`);
  else goToDocument(document);
  return !(document instanceof InputError);
}

function offerRestoring(file: File, isPicture: boolean): void {
  const run = () => {
    goToRealSize(isPicture ? "image" : "signal");
    useTour.setState({ dataFile: file });
  };
  notify({
    topic: "open",
    tone: "problem",
    text: `Could not open ${file.name}: it is ${isPicture ? "a picture" : "a table"}, not a problem. Your own work is unchanged.`,
    action: { label: "Restore it at real size", run },
  });
}

export async function openFile(file: File): Promise<boolean> {
  const bytes = await file
    .slice(0, MOST_BYTES_READ + 1)
    .arrayBuffer()
    .catch(() => null);
  const opened = await tryOpening(file.name, ({ readDocumentBytes }) => {
    if (!bytes) throw new InputError([], "it is not a file that can be read");
    return readDocumentBytes(new Uint8Array(bytes));
  });
  const isPicture = file.type.startsWith("image/");
  if (!opened && (isPicture || /\.[ct]sv$/i.test(file.name))) offerRestoring(file, isPicture);
  return opened;
}

export const openText = (text: string): Promise<boolean> =>
  tryOpening("the pasted text", ({ readDocumentText }) => readDocumentText(text));

/** Once the course has loaded, `then` gets what opens the card, or null if there is no such card. */
export const withCard = (name: string, then: (open: (() => void) | null) => void): Promise<void> =>
  loadOrOfferRetry(async () => {
    const { placeNamed, nameOf, documentAt } = await import("../content/lessons");
    const place = placeNamed(name);
    if (!place) return then(null);
    const document = documentAt(place) ?? ownDocument();
    then(() => borrowPage(document, { lesson: nameOf(place), scene: null }));
  });

export const goToLesson = (card: string): Promise<void> =>
  withCard(card, (open) => open && asNewEntry(open));

export const leaveLesson = (): void => asNewEntry(returnPage);

export const goToRealSize = (settings: string): void => asNewEntry(() => showRealSize(settings));

export const openRecent = (work: RecentWork): Promise<boolean> =>
  tryOpening("the recent work", () => readDocument(work.file));

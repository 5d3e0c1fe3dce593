// Opens what the address bar holds: on arrival, and on back, forward or a pasted link.
import type { LabDocument } from "../problem/document";
import { InputError } from "../problem/inputError";
import { fromAddress, OWN_WORK } from "./addressBar";
import { announceScenes, attemptReading, withLessonStep } from "./navigation";
import { complain, dismiss } from "./notices";
import { recall } from "./storage";
import { firstDocument, openDocument, replaceHistory } from "./store";
import { borrowPage, returnPage } from "./tour";

const refuse = (why: string) =>
  complain(
    "open",
    `Could not open the link: ${why.replace(/^the link/, "it")}. Your own work is unchanged.`,
  );

async function followLesson(fragment: string): Promise<void> {
  const [lesson, step = 1] = fragment.slice("#lesson=".length).split(".").map(Number);
  const place = { lesson: lesson - 1, step: step - 1 };
  await withLessonStep(place, (document) => {
    if (!document) refuse("there is no such lesson step");
    else if (location.hash === fragment)
      fromAddress(() => borrowPage(document, { lesson: place, scene: null }));
  });
}

async function follow(open: (document: LabDocument) => void): Promise<void> {
  const fragment = location.hash;
  dismiss("open");
  if (fragment.startsWith("#lesson=")) return followLesson(fragment);
  const document =
    fragment === "" ? firstDocument() : await attemptReading(({ readLink }) => readLink(fragment));
  if (location.hash !== fragment) return;
  if (document instanceof InputError) return refuse(document.message);
  fromAddress(() => {
    returnPage();
    open(document);
  });
  announceScenes(document);
}

export async function startFollowingLinks(): Promise<void> {
  const begin = (document: LabDocument) => replaceHistory({ document, past: [], future: [] });
  // It comes back after a lesson, and stays if the link is bad.
  const kept = location.hash !== "" && recall(OWN_WORK, "sessionStorage");
  const own = kept && (await attemptReading(({ readLink }) => readLink(kept)));
  if (own && !(own instanceof InputError)) fromAddress(() => begin(own));
  addEventListener("hashchange", () => void follow(openDocument));
  return follow(begin);
}

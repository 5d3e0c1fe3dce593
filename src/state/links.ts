// Opens what the address bar holds: on arrival, and on back, forward or a pasted link.
import type { LabDocument } from "../problem/document";
import { InputError } from "../problem/inputError";
import { fromAddress, markAsRead, OWN_WORK, REAL_SIZE } from "./addressBar";
import { announceScenes, attemptReading, withCard } from "./navigation";
import { complain, dismiss } from "./notices";
import { recall } from "./storage";
import { firstDocument, openDocument, replaceHistory } from "./store";
import { returnPage, showRealSize } from "./tour";

const refuse = (why: string) =>
  complain(
    "open",
    `Could not open the link: ${why.replace(/^the link/, "it")}. Your own work is unchanged.`,
  );

const followLesson = (fragment: string) =>
  withCard(fragment.slice("#lesson=".length), (open) => {
    if (!open) refuse("there is no such lesson step");
    else if (location.hash === fragment) fromAddress(open);
  });

type Opening = (document: LabDocument) => void;

async function read(fragment: string, open: Opening): Promise<void> {
  dismiss("open");
  if (fragment.startsWith("#lesson=")) return followLesson(fragment);
  if (fragment.startsWith(REAL_SIZE))
    return fromAddress(() => showRealSize(fragment.slice(REAL_SIZE.length)));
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

async function follow(open: Opening): Promise<void> {
  const fragment = location.hash;
  await read(fragment, open);
  if (location.hash === fragment) markAsRead(fragment);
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

// Opens what the address bar holds: on arrival, and on back, forward or a pasted link.
import type { LabDocument } from "../problem/document";
import { InputError } from "../problem/inputError";
import { firstDocument } from "./editor";
import type { Lab } from "./lab";
import { announceScenes, attemptReading, withCard } from "./navigation";
import { keptOwnWork, resume } from "./ownWork";
import { LESSON, REAL_SIZE } from "./route";

const refuse = (lab: Lab, why: string) =>
  lab.notices.complain(
    "open",
    lab.reports
      ? `Could not open the problem: ${why}.`
      : `Could not open the link: ${why.replace(/^the link/, "it")}. Your own work is unchanged.`,
  );

const followLesson = (lab: Lab, fragment: string) =>
  withCard(lab, fragment.slice(LESSON.length), (open) => {
    if (!open) refuse(lab, "there is no such lesson step");
    else if (lab.address.fragment() === fragment) lab.addressBar.fromAddress(open);
  });

/** Puts a link's document on the page. */
type Opening = (document: LabDocument) => void;

async function read(lab: Lab, fragment: string, open: Opening): Promise<void> {
  lab.notices.dismiss("open");
  if (fragment.startsWith(LESSON)) return followLesson(lab, fragment);
  if (fragment.startsWith(REAL_SIZE))
    return lab.addressBar.fromAddress(() =>
      lab.router.showRealSize(fragment.slice(REAL_SIZE.length)),
    );
  if (fragment === "") return arrive(lab, firstDocument(), open);
  return lab.language.whenLoaded(({ readLink }) => {
    if (lab.address.fragment() === fragment)
      arrive(
        lab,
        attemptReading(() => readLink(fragment)),
        open,
      );
  });
}

function arrive(lab: Lab, document: LabDocument | InputError, open: Opening): void {
  if (document instanceof InputError) return refuse(lab, document.message);
  lab.addressBar.fromAddress(() => {
    lab.router.returnPage({ page: "lab" });
    open(document);
  });
  announceScenes(lab);
}

async function follow(lab: Lab, open: Opening): Promise<void> {
  const fragment = lab.address.fragment();
  await read(lab, fragment, open);
  if (lab.address.fragment() === fragment) lab.addressBar.markAsRead(fragment);
}

export async function startFollowingLinks(lab: Lab): Promise<void> {
  const { address, editor } = lab;
  const begin = (document: LabDocument, note: unknown) =>
    editor.replaceHistory({ document: resume(lab, document, note), past: [], future: [] });
  // Only the front page starts without the language.
  if (address.fragment() !== "") await lab.language.load();
  // It comes back after a lesson, and stays if the link is bad.
  const kept = lab.embedded ? null : await keptOwnWork(lab);
  const own = address.fragment() !== "" || kept?.isAhead ? kept : null;
  if (own) lab.addressBar.fromAddress(() => begin(own.document, own.note));
  address.onChange(
    () =>
      void follow(lab, (document) => editor.openDocument(resume(lab, document, address.note()))),
  );
  await follow(lab, (document) => {
    if (!own?.isInAddress && !own?.isAhead) begin(document, address.note());
  });
  if (own?.isAhead) lab.addressBar.update();
}

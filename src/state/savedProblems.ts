// Named problems, kept in the browser. Each has its own entry, so that two tabs cannot lose one.
import { documentJson } from "../formats/documentText";
import type { LabDocument } from "../problem/document";
import { changeUndoably, storeOrComplain } from "./entries";
import type { Lab } from "./lab";

const FOLDER = "problem:";

export const savedNames = (lab: Lab): string[] | null =>
  lab.storage.keysIn(FOLDER)?.sort((a, b) => a.localeCompare(b)) ?? null;

export const savedText = (lab: Lab, name: string): string | null =>
  lab.storage.recall(FOLDER + name);

/** Replacing a problem can be undone. */
export function saveProblem(lab: Lab, name: string, document: LabDocument): void {
  const [key, json] = [FOLDER + name, documentJson(document)];
  if (savedText(lab, name) !== null) changeUndoably(lab, key, json, `Replaced “${name}”.`);
  else if (storeOrComplain(lab, key, json))
    lab.notices.notify({ topic: "dialog", tone: "news", text: `Saved “${name}”.` });
}

export const removeProblem = (lab: Lab, name: string): void =>
  changeUndoably(lab, FOLDER + name, null, `Removed “${name}”.`);

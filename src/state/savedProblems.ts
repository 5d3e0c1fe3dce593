// Named problems, kept in the browser. Each has its own entry, so that two tabs cannot lose one.
import { documentJson } from "../formats/documentText";
import { readDocumentText } from "../formats/file";
import type { LabDocument } from "../problem/document";
import { changeUndoably } from "./entries";
import type { Lab } from "./lab";

const FOLDER = "problem:";

export const savedNames = (lab: Lab): string[] | null =>
  lab.storage.keysIn(FOLDER)?.sort((a, b) => a.localeCompare(b)) ?? null;

export const savedText = (lab: Lab, name: string): string | null =>
  lab.storage.recall(FOLDER + name);

/** Tells whether it was saved. Replacing a problem can be undone. */
export const saveProblem = (lab: Lab, name: string, document: LabDocument): boolean =>
  changeUndoably(
    lab,
    FOLDER + name,
    documentJson(document),
    `${savedText(lab, name) === null ? "Saved" : "Replaced"} “${name}”.`,
  );

export const removeProblem = (lab: Lab, name: string): boolean =>
  changeUndoably(lab, FOLDER + name, null, `Removed “${name}”.`);

export const readSaved = (lab: Lab, name: string): LabDocument =>
  readDocumentText(savedText(lab, name) ?? "");

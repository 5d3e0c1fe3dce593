// Named problems, kept in the browser. Each has its own entry, so that two tabs cannot lose one.
import { documentJson } from "../formats/documentText";
import { readDocumentText } from "../formats/file";
import type { LabDocument } from "../problem/document";
import type { Lab } from "./lab";

const FOLDER = "problem:";

export const savedNames = (lab: Lab): string[] | null =>
  lab.storage.keysIn(FOLDER)?.sort((a, b) => a.localeCompare(b)) ?? null;

export const savedText = (lab: Lab, name: string): string | null =>
  lab.storage.recall(FOLDER + name);

/** Null removes it. Returns why it could not be done, or null. */
export const storeText = (lab: Lab, name: string, text: string | null): string | null =>
  lab.storage.remember(FOLDER + name, text);

export const saveProblem = (lab: Lab, name: string, document: LabDocument): string | null =>
  storeText(lab, name, documentJson(document));

export const readSaved = (lab: Lab, name: string): LabDocument =>
  readDocumentText(savedText(lab, name) ?? "");

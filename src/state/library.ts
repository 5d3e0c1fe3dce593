// Named problems, kept in the browser. Each has its own entry, so that two tabs cannot lose one.
import { documentJson } from "../formats/documentText";
import { readDocumentText } from "../formats/file";
import type { LabDocument } from "../problem/document";
import { keysIn, recall, remember } from "./storage";

const FOLDER = "problem:";

export const savedNames = (): string[] | null =>
  keysIn(FOLDER)?.sort((a, b) => a.localeCompare(b)) ?? null;

export const savedText = (name: string): string | null => recall(FOLDER + name);

/** Null removes it. Returns why it could not be done, or null. */
export const storeText = (name: string, text: string | null): string | null =>
  remember(FOLDER + name, text);

export const save = (name: string, document: LabDocument): string | null =>
  storeText(name, documentJson(document));

export const load = (name: string): LabDocument => readDocumentText(savedText(name) ?? "");

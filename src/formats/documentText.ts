// A document as JSON. Whatever is written here, the readers take back.
import type { LabDocument, SavedScene } from "../problem/document";
import { LIMITS } from "../problem/limits";
import { isRecord } from "../problem/values";
import { byteLength, contentOf, MOST_BYTES_WRITTEN, tooLarge } from "./size";
import { toJson } from "./strings";
import { writeDocument } from "./writeDocument";

const FILE_WIDTH = 80;

interface Piece {
  json: string;
  bytes: number;
  content: number;
}

function pieceOf(written: unknown): Piece {
  const json = toJson(written);
  return { json, bytes: byteLength(json), content: contentOf(written) };
}

const scenePieces = new WeakMap<SavedScene, Piece>();

/** An edit leaves most scenes the very objects that they were, and those are written only once. */
function scenePiece(scene: SavedScene): Piece {
  let piece = scenePieces.get(scene);
  if (!piece) {
    const { scenes } = writeDocument({ ...scene.snapshot, scenes: [scene] });
    scenePieces.set(scene, (piece = pieceOf((scenes as unknown[])[0])));
  }
  return piece;
}

const screenPiece = (document: LabDocument) => pieceOf(writeDocument({ ...document, scenes: [] }));

/** Throws an InputError if the document's file or link would be refused as too large. */
export function checkFits(document: LabDocument): void {
  const pieces = [screenPiece(document), ...document.scenes.map(scenePiece)];
  const total = (measure: "bytes" | "content") =>
    pieces.reduce((sum, piece) => sum + piece[measure], 0);
  if (total("content") > LIMITS.bytes || total("bytes") > MOST_BYTES_WRITTEN)
    throw tooLarge("document");
}

/** The object that holds all but the scenes, and the field that holds those. */
export const screenJson = (document: LabDocument): string => screenPiece(document).json;
export const scenesJson = (scenes: readonly SavedScene[]): string =>
  `"scenes":[${scenes.map((scene) => scenePiece(scene).json).join(",")}]`;

/** The document on one line, as for the browser's storage. */
export function documentJson(document: LabDocument): string {
  const screen = screenJson(document);
  if (document.scenes.length === 0) return screen;
  return `${screen.slice(0, -1)},${scenesJson(document.scenes)}}`;
}

/** JSON laid out as a person would: what fits on a line stays on it. */
function layOut(value: unknown, indent: string, width: number, write: typeof toJson): string {
  if (!Array.isArray(value) && !isRecord(value)) return write(value);
  const inner = `${indent}  `;
  const [open, close, pad] = Array.isArray(value) ? ["[", "]", ""] : ["{", "}", " "];
  const parts = Array.isArray(value)
    ? value.map((item) => layOut(item, inner, width, write))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${write(key)}: ${layOut(item, inner, width, write)}`,
      );
  const line = `${open}${pad}${parts.join(", ")}${pad}${close}`;
  const numbers = Array.isArray(value) && value.every((item) => typeof item === "number");
  if (numbers || (indent !== "" && indent.length + line.length <= width && !line.includes("\n")))
    return line;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/**
 * The document's file, on one line if laying it out would take it past the limit. The blank line
 * after its version tells it from a file of release 1.0, so that TeX typed into it is read as TeX.
 */
export function documentText(document: LabDocument, width = FILE_WIDTH): string {
  const text = `${layOut(writeDocument(document), "", width, toJson).replace(",\n", ",\n\n")}\n`;
  return byteLength(text) <= LIMITS.bytes ? text : `${documentJson(document)}\n`;
}

const FIRST_RELEASE_ORDER = /^version(,title)?(,notes)?,A,B,L(?!.*,(title|notes))/;

/** Whether `text` is just what release 1.0 stored or exported, where \t is a tab before any word. */
export function isFromFirstRelease(text: string, value: unknown): boolean {
  if (!FIRST_RELEASE_ORDER.test(Object.keys(value as object).join())) return false;
  const written = text.trim().replaceAll("\r\n", "\n");
  return (
    written === JSON.stringify(value) || written === layOut(value, "", FILE_WIDTH, JSON.stringify)
  );
}

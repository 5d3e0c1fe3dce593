import type { LabDocument } from "../problem/document";
import { isRecord } from "../problem/values";
import { writeDocument } from "./writeDocument";

/** JSON laid out as a person would: what fits on a line stays on it. */
function layOut(value: unknown, indent: string, width: number): string {
  if (!Array.isArray(value) && !isRecord(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const [open, close, pad] = Array.isArray(value) ? ["[", "]", ""] : ["{", "}", " "];
  const parts = Array.isArray(value)
    ? value.map((item) => layOut(item, inner, width))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${JSON.stringify(key)}: ${layOut(item, inner, width)}`,
      );
  const line = `${open}${pad}${parts.join(", ")}${pad}${close}`;
  const numbers = Array.isArray(value) && value.every((item) => typeof item === "number");
  if (numbers || (indent !== "" && indent.length + line.length <= width && !line.includes("\n")))
    return line;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

export const documentText = (document: LabDocument, width = 80): string =>
  `${layOut(writeDocument(document), "", width)}\n`;

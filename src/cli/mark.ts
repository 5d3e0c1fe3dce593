// `fejer-lab mark`: the CSV is the output, and the table is for whoever is watching.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { counted } from "../math/numerals";
import { finish } from "../math/work";
import { isWorksheet, talkOf, type LabDocument, type Talk } from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import { MOST_HAND_IN_BYTES, readHandInBytes } from "../worksheets/handIn";
import {
  greatestScore,
  marking,
  marksCsv,
  notesOn,
  questionsOf,
  scoreOf,
  SIGNS,
  type Marks,
} from "../worksheets/marking";
import { readAtMost } from "./input";

/** A course site may give each student a folder. One that cannot be listed is named like a bad file. */
function filesIn(path: string, depth = 3): string[] {
  try {
    if (depth === 0 || !statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => !name.startsWith("."));
    return names.sort().flatMap((name) => filesIn(join(path, name), depth - 1));
  } catch {
    return [path];
  }
}

const WIDEST_NAME = 40;
const printable = (text: string) => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");

function table(talk: Talk, { marked, refused }: Marks): string {
  const questions = questionsOf(talk);
  const rows = [
    ["Name", "Score", ...questions.map(({ index }) => `Q${index + 1}`), ""],
    ...marked.map((one) => [
      (one.work.name.trim() || one.file).slice(0, WIDEST_NAME),
      `${scoreOf(one.judgements)}/${greatestScore(talk)}`,
      ...questions.map(({ index }) => SIGNS[one.judgements[index].status][0]),
      notesOn(one, marked),
    ]),
  ];
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const lines = [
    ...rows.map((row) => row.map((cell, i) => cell.padEnd(widths[i])).join("  ")),
    ...refused.map(({ file, cause }) => `Not marked: ${file}: ${cause}.`),
    `${counted(marked.length, "file")} marked, ${refused.length} not.`,
  ];
  return lines.map((line) => `${printable(line).trimEnd()}\n`).join("");
}

export function markFiles(worksheet: LabDocument, paths: readonly string[]) {
  const talk = talkOf(worksheet);
  if (!isWorksheet(talk)) throw new InputError([], "the worksheet has no scene with a question");
  const read = (file: string) => readHandInBytes(readAtMost(file, MOST_HAND_IN_BYTES + 1), talk);
  const files = [...new Set(paths.flatMap((path) => filesIn(path)))];
  const marks = finish(
    marking(
      talk,
      files.map((file) => [file, attempt(() => read(file))]),
    ),
  );
  return { stdout: marksCsv(talk, marks), stderr: table(talk, marks) };
}

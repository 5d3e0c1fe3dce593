// Marks hand-ins, from the worksheet and the answers alone.
import { PLAIN } from "../formats/table";
import type { Work } from "../math/work";
import type { SavedScene, Talk } from "../problem/document";
import { InputError } from "../problem/inputError";
import { judge, type Attempt } from "../questions/judge";
import type { Judgement } from "../questions/judgement";
import { csvOf } from "../solver/runTable";
import type { StudentWork } from "./handIn";

export interface Marked {
  file: string;
  work: StudentWork;
  /** One for each scene. */
  judgements: readonly Judgement[];
}

export interface Refused {
  file: string;
  cause: string;
}

export interface Marks {
  marked: readonly Marked[];
  refused: readonly Refused[];
}

export type Submission = readonly [file: string, work: StudentWork | InputError];

/** The scenes that ask something. A question has the number of its scene. */
export const questionsOf = ({ scenes }: Talk) =>
  scenes.flatMap((scene, index) => (scene.question ? { scene, index, ...scene.question } : []));

/** A text is for the lecturer to read, and so is no part of the score. */
export const greatestScore = (talk: Talk): number =>
  questionsOf(talk).filter(({ kind }) => kind !== "text").length;

export const scoreOf = (judgements: readonly Judgement[]): number =>
  judgements.filter(({ status }) => status === "right").length;

export function* judgeWork({ scenes }: Talk, { attempts }: StudentWork): Work<Judgement[]> {
  const judgements = [];
  for (const [i, scene] of scenes.entries()) judgements.push(yield* judge(scene, attempts[i]));
  return judgements;
}

export function* marking(talk: Talk, submissions: readonly Submission[]): Work<Marks> {
  const [marked, refused]: [Marked[], Refused[]] = [[], []];
  for (const [file, work] of submissions) {
    if (work instanceof InputError) refused.push({ file, cause: work.message });
    else marked.push({ file, work, judgements: yield* judgeWork(talk, work) });
    yield;
  }
  return { marked, refused };
}

/** An answer in words: what was typed, the option, or the settings. */
export function answerText({ question }: SavedScene, { answer = "", changes = {} }: Attempt) {
  if (question?.kind === "goal")
    return Object.entries(changes)
      .map(([name, value]) =>
        name === "byHand"
          ? "graph points by hand"
          : `${name.replace(/^number:/, "")} = ${JSON.stringify(value)}`,
      )
      .join(", ");
  const option =
    question?.kind === "choice" && typeof answer === "number" && question.options[answer];
  return option ? option[0] : String(answer);
}

/** What the lecturer should look at in one hand-in. */
export function notesOn({ work, judgements }: Marked, all: readonly Marked[]): string {
  const name = work.name.trim();
  const namesakes = all.filter((other) => other.work.name.trim() === name).length;
  return [
    ...(name === ""
      ? ["It has no name."]
      : namesakes > 1
        ? [`${namesakes} files have this name.`]
        : []),
    ...judgements.flatMap(({ status, remark }, i) =>
      status === "unreadable" || status === "faulty" ? `Q${i + 1}: ${remark}` : [],
    ),
  ].join(" ");
}

/** A spreadsheet runs a cell that begins like a formula, even in quotes, unless an apostrophe comes first. */
function csvCell(text: string): string {
  if (text === "" || PLAIN.test(text)) return text;
  const isFormula = /^[\s\p{C}]*[-=+@－＝＋＠]|^[\t\r]/u.test(text);
  const shown = text.replace(/[^\P{Cc}\t\n\r]/gu, " ");
  return `"${isFormula ? "'" : ""}${shown.replaceAll('"', '""')}"`;
}

/** A row for each file. A question has a column for its mark, unless it is a text, and one for its answer. */
export function marksCsv(talk: Talk, { marked, refused }: Marks): string {
  const columns = questionsOf(talk).flatMap(({ scene, index, kind }) => {
    const mark = ({ judgements }: Marked) => String(scoreOf([judgements[index]]));
    const answer = ({ work }: Marked) => answerText(scene, work.attempts[index]);
    return [
      ...(kind === "text" ? [] : [{ title: `q${index + 1}`, of: mark }]),
      { title: `q${index + 1}_answer`, of: answer },
    ];
  });
  const rows = [
    ...marked.map((one) => [
      ...[one.work.name, one.file, `${scoreOf(one.judgements)}`, `${greatestScore(talk)}`],
      ...columns.map(({ of }) => of(one)),
      notesOn(one, marked),
    ]),
    ...refused.map(({ file, cause }) => [
      ...["", file, "", ""],
      ...columns.map(() => ""),
      `Not marked: ${cause}.`,
    ]),
  ];
  const header = ["name", "file", "score", "out_of", ...columns.map(({ title }) => title), "notes"];
  return csvOf([header.join(), ...rows.map((row) => row.map(csvCell).join())]);
}

export const SIGNS: Record<Judgement["status"], readonly [sign: string, word: string]> = {
  right: ["✓", "right"],
  wrong: ["✗", "wrong"],
  blank: ["–", "not answered"],
  written: ["✎", "written"],
  unreadable: ["?", "not readable"],
  faulty: ["!", "not judged"],
};

import type { ReactNode } from "react";
import { counted } from "../../math/numerals";
import type { Talk } from "../../problem/document";
import { titleOf } from "../../worksheets/handIn";
import {
  answerText,
  greatestScore,
  marksCsv,
  notesOn,
  questionsOf,
  scoreOf,
  SIGNS,
  type Marked,
  type Marks,
} from "../../worksheets/marking";
import { download, textBlob } from "../export/files";

/** Without this mark, Excel reads a name such as Fejér in the wrong encoding. */
const BYTE_ORDER_MARK = "\ufeff";

interface MarksTableProps {
  talk: Talk;
  marks: Marks;
  /** How many files are still being marked. */
  underWay: number;
  onOpen(one: Marked, scene: number): void;
  children: ReactNode;
}

export function MarksTable({ talk, marks, underWay, onOpen, children }: MarksTableProps) {
  const { marked, refused } = marks;
  const questions = questionsOf(talk);
  const save = () =>
    download(
      textBlob(BYTE_ORDER_MARK + marksCsv(talk, marks), "text/csv"),
      `${titleOf(talk)} marks`,
      "csv",
    );
  const rowOf = (one: Marked, row: number) => (
    <tr key={row}>
      <th scope="row">
        <button className="clipped" title={one.file} onClick={() => onOpen(one, 0)}>
          {one.work.name.trim() || one.file}
        </button>
      </th>
      <td>
        {scoreOf(one.judgements)}/{greatestScore(talk)}
      </td>
      {questions.map(({ scene, index }) => {
        const { status } = one.judgements[index];
        const answer = answerText(scene, one.work.attempts[index]);
        return (
          <td key={index} data-status={status}>
            <button className="clipped" title={answer} onClick={() => onOpen(one, index)}>
              <span role="img" aria-label={SIGNS[status][1]}>
                {SIGNS[status][0]}
              </span>{" "}
              {answer}
            </button>
          </td>
        );
      })}
      <td className="hint">{notesOn(one, marked)}</td>
    </tr>
  );
  return (
    <div className="stack marks">
      <div className="row wraps">
        <p role="status">
          {underWay > 0
            ? `Marking ${counted(underWay, "file")}…`
            : `${counted(marked.length, "file")} marked${refused.length > 0 ? `, and ${refused.length} not` : ""}. Choose an answer to see the scene as it was left.`}
        </p>
        <span className="spacer" />
        {children}
        <button className="primary" disabled={underWay > 0} onClick={save}>
          Download CSV
        </button>
      </div>
      {refused.length > 0 && (
        <ul className="warning" aria-label="Files that were not marked" tabIndex={0}>
          {refused.map(({ file, cause }, i) => (
            <li key={i}>
              <strong>{file}</strong>: {cause}.
            </li>
          ))}
        </ul>
      )}
      {marked.length > 0 && (
        <div className="scrolls">
          <table aria-label="Marks">
            <thead>
              <tr>
                {["Name", "Score", ...questions.map(({ index }) => `Q${index + 1}`), "Notes"].map(
                  (heading) => (
                    <th key={heading} scope="col">
                      {heading}
                    </th>
                  ),
                )}
              </tr>
            </thead>
            <tbody>{marked.map(rowOf)}</tbody>
          </table>
        </div>
      )}
    </div>
  );
}

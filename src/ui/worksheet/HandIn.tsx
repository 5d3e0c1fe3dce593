import { useId, useState, type ReactNode } from "react";
import { useStore } from "zustand";
import { counted } from "../../math/numerals";
import type { Worksheet } from "../../state/worksheet";
import { LONGEST_NAME, titleOf, writeHandIn, type StudentWork } from "../../worksheets/handIn";
import { questionsOf } from "../../worksheets/marking";
import { download, isSandboxed, textBlob } from "../export/files";
import { onEnter } from "../questions/onEnter";
import { CopyField } from "../share/CopyField";

/** The page's foot. `children` stand beside the form. */
export function HandIn({ sheet, children }: { sheet: Worksheet; children: ReactNode }) {
  const { work, judged, visited } = useStore(sheet);
  const { talk } = sheet;
  const id = useId();
  const [given, setGiven] = useState<StudentWork | null>(null);
  if (visited) return null;
  const textOf = () => JSON.stringify(writeHandIn(talk, work));
  function handIn() {
    setGiven(work);
    download(
      textBlob(`${textOf()}\n`, "application/json"),
      `${work.name} ${titleOf(talk)}`,
      "json",
    );
  }
  const blank = questionsOf(talk).filter(
    ({ index }) => judged.get(work.attempts[index])?.status === "blank",
  );
  return (
    <footer className="stack">
      <div className="row wraps">
        <div className="answer-row" onKeyDown={onEnter(handIn)}>
          <div className="answer-field">
            <label htmlFor={id}>Your name</label>
            <input
              id={id}
              className="entry text"
              autoComplete="name"
              maxLength={LONGEST_NAME}
              value={work.name}
              onChange={({ target }) => sheet.setName(target.value)}
            />
          </div>
          <button className="outlined" onClick={handIn}>
            Hand in
          </button>
        </div>
        <span className="spacer" />
        {children}
      </div>
      <div role="status" aria-label="Hand-in" className="stack">
        {given === work && (
          <>
            <p>
              {isSandboxed()
                ? "This frame may block downloads. If no file came, copy this text and send it to your lecturer."
                : "Your answers are in a file among your downloads. Send it to your lecturer, or else this text. Nothing has been sent yet."}
            </p>
            {(blank.length > 0 || work.name.trim() === "") && (
              <p className="warning">
                {work.name.trim() === "" && "It does not have your name. "}
                {blank.length > 0 &&
                  `It has no answer to ${counted(blank.length, "question")}: ${blank.map(({ index }) => index + 1).join(", ")}.`}
              </p>
            )}
          </>
        )}
      </div>
      {given === work && <CopyField label="Text of the file" text={textOf()} />}
    </footer>
  );
}

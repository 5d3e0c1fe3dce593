// Hand-ins that are dropped, pasted or chosen on a worksheet's page.
import { useRef, useState, type ReactNode } from "react";
import { useStore } from "zustand";
import { sameValue } from "../../formats/writeDocument";
import type { Talk } from "../../problem/document";
import { attempt, InputError } from "../../problem/inputError";
import { inSlices } from "../../state/inSlices";
import type { Worksheet } from "../../state/worksheet";
import { MOST_HAND_IN_BYTES, readHandIn, readHandInBytes } from "../../worksheets/handIn";
import { marking, type Marked, type Marks, type Submission } from "../../worksheets/marking";
import { isTyping } from "../app/useKeys";
import { Modal } from "../common/Modal";
import { useWindowEvent } from "../common/useWindowEvent";
import { useLab } from "../lab";
import { MarksTable } from "./MarksTable";

async function submissionOf(file: File, talk: Talk): Promise<Submission> {
  const bytes = await file
    .slice(0, MOST_HAND_IN_BYTES + 1)
    .arrayBuffer()
    .catch(() => null);
  if (!bytes) return [file.name, new InputError([], "it is not a file that can be read")];
  return [file.name, attempt(() => readHandInBytes(new Uint8Array(bytes), talk))];
}

/** A file that comes a second time is listed once. Another of the same name is listed beside it. */
function joined(old: Marks, more: Marks): Marks {
  const isAgain = ({ file, work }: Marked) =>
    old.marked.some((one) => one.file === file && sameValue(one.work, work));
  return {
    marked: [...old.marked, ...more.marked.filter((one) => !isAgain(one))],
    refused: [
      ...old.refused.filter((one) => !more.refused.some((now) => sameValue(now, one))),
      ...more.refused,
    ],
  };
}

const NO_MARKS: Marks = { marked: [], refused: [] };

interface MarkingProps {
  sheet: Worksheet;
  /** The rest of the page, given the button that leads to the marks. */
  children(button: ReactNode): ReactNode;
}

export function Marking({ sheet, children }: MarkingProps) {
  const lab = useLab();
  const { talk } = sheet;
  const visited = useStore(sheet, (state) => state.visited);
  const name = useStore(sheet, ({ work }) => work.name);
  const [marks, setMarks] = useState(NO_MARKS);
  const [isOpen, setOpen] = useState(false);
  const [underWay, setUnderWay] = useState(0);
  const pasted = useRef(0);

  async function mark(submissions: (Submission | Promise<Submission>)[]) {
    if (submissions.length === 0) return;
    setOpen(true);
    setUnderWay((count) => count + submissions.length);
    const more = await inSlices(lab.clock, marking(talk, await Promise.all(submissions)));
    setMarks((old) => joined(old, more));
    setUnderWay((count) => count - submissions.length);
  }
  const markFiles = (files?: FileList | null) =>
    void mark([...(files ?? [])].map((file) => submissionOf(file, talk)));

  useWindowEvent("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  useWindowEvent("drop", (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    markFiles(event.dataTransfer?.files);
  });
  useWindowEvent("paste", ({ clipboardData, target }) => {
    if (isTyping(target)) return;
    const lines = clipboardData?.getData("text/plain").split("\n") ?? [];
    markFiles(clipboardData?.files);
    void mark(
      lines
        .filter((line) => line.includes('"handIn"'))
        .map((line) => [`pasted text ${++pasted.current}`, attempt(() => readHandIn(line, talk))]),
    );
  });

  const chooser = (words: string, className: string) => (
    <label className={`button ${className}`}>
      {words}
      <input
        type="file"
        multiple
        className="unseen"
        onChange={({ target }) => {
          markFiles(target.files);
          target.value = "";
        }}
      />
    </label>
  );
  const showMarks = (
    <button className="outlined" onClick={() => setOpen(true)}>
      Show the marks
    </button>
  );
  return (
    <>
      {visited && (
        <div className="row wraps sheet-visit" role="region" aria-label="A student's work">
          <p>
            This is the work of <strong>{name.trim() || visited.file}</strong>. Nothing that you
            change here is kept.
          </p>
          {showMarks}
          <button className="outlined" onClick={sheet.endVisit}>
            Back to your own answers
          </button>
        </div>
      )}
      {children(
        marks === NO_MARKS ? lab.worksheet === "page" && chooser("Mark files…", "link") : showMarks,
      )}
      {isOpen && (
        <Modal title="Marks" wide onClose={() => setOpen(false)}>
          <MarksTable
            {...{ talk, marks, underWay }}
            onOpen={({ file, work }, scene) => {
              setOpen(false);
              sheet.visit(file, work, scene);
            }}
          >
            {chooser("Add files…", "outlined")}
          </MarksTable>
        </Modal>
      )}
    </>
  );
}

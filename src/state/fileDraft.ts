// Typing a problem's file. While it cannot be read it is a draft, and the last good one runs.
import { readDocumentText } from "../formats/file";
import { DEFAULT_VIEW, NO_TALK, withTalk, type Snapshot } from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import { dimension } from "../problem/problem";
import type { Lab } from "./lab";
import { announceScenes } from "./navigation";

const sizeOf = ({ problem }: Snapshot) => `${dimension(problem.A)} ${dimension(problem.B)}`;

function take(lab: Lab, typed: string): InputError | null {
  const read = attempt(() => readDocumentText(typed));
  if (read instanceof InputError) return read;
  const refusal = lab.editor.edit((old) => {
    const keepsView = read.view === DEFAULT_VIEW && sizeOf(read) === sizeOf(old);
    return withTalk({ ...read, view: keepsView ? old.view : read.view }, NO_TALK);
  }, "file");
  if (refusal || read.scenes.length === 0) return refusal;
  lab.talks.receive(read);
  lab.talks.accompany();
  announceScenes(lab);
  return null;
}

/** Makes the file the problem if it is one, and else keeps it and gives its fault. */
export function submitFile(lab: Lab, typed: string): InputError | null {
  const fault = take(lab, typed);
  lab.drafts.set("file", fault ? typed : undefined);
  return fault;
}

// Opening what may be a bare text: a file, a paste, a new problem.
import { readDocumentBytes, readDocumentText } from "../formats/file";
import { readDocument } from "../formats/readDocument";
import { MOST_BYTES_READ } from "../formats/size";
import { STARTERS } from "../language";
import type { LabDocument } from "../problem/document";
import { InputError } from "../problem/inputError";
import type { Lab } from "./lab";
import { goToDocument, goToRealSize, tryOpening } from "./navigation";
import { savedText } from "./savedProblems";

/** Opens the first of the forms to start from, in the editor. */
export function startNewProblem(lab: Lab): void {
  goToDocument(lab, readDocument({ text: STARTERS[0].text, view: { room: "problem" } }));
  lab.preferences.setProblemTab("text");
  lab.screen.setState({ selectsText: true });
}

function offerRestoring(lab: Lab, file: File, isPicture: boolean): void {
  const run = () => {
    goToRealSize(lab, isPicture ? "image" : "signal");
    lab.realSize.setState({ incoming: file });
  };
  lab.notices.notify({
    topic: "open",
    tone: "problem",
    text: `Could not open ${file.name}: it is ${isPicture ? "a picture" : "a table"}, not a problem. Your own work is unchanged.`,
    action: { label: "Restore it at real size", run },
  });
}

export async function openFile(lab: Lab, file: File): Promise<boolean> {
  const bytes = await file
    .slice(0, MOST_BYTES_READ + 1)
    .arrayBuffer()
    .catch(() => null);
  const opened = tryOpening(lab, file.name, () => {
    if (!bytes) throw new InputError([], "it is not a file that can be read");
    return readDocumentBytes(new Uint8Array(bytes));
  });
  const isPicture = file.type.startsWith("image/");
  if (!opened && (isPicture || /\.[ct]sv$/i.test(file.name))) offerRestoring(lab, file, isPicture);
  return opened;
}

export const openText = (lab: Lab, text: string): boolean =>
  tryOpening(lab, "the pasted text", () => readDocumentText(text));

export const readSaved = (lab: Lab, name: string): LabDocument =>
  readDocumentText(savedText(lab, name) ?? "");

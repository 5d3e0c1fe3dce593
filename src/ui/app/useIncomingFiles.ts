import { openFile, openText, tryOpening } from "../../state/navigation";
import { embedded } from "../../state/preferences";
import { useWindowEvent } from "../common/useWindowEvent";
import { closeDialog } from "./dialog";
import { isTyping } from "./useKeys";

/** Opens a file, a problem's text or a link that was dropped or pasted outside any field. */
async function receive(event: Event, data: DataTransfer | null): Promise<void> {
  const file = data?.files[0];
  const text = data?.getData("text/plain").trim() ?? "";
  // The path is fixed when the event begins, while the editor may since have replaced its target.
  const inField = event.composedPath().some(isTyping);
  // A file dropped on a field is still opened. One that is pasted is a spreadsheet's picture of its cells.
  if (embedded || (inField && (!file || event.type === "paste")) || (!file && text === "")) return;
  event.preventDefault();
  const fragment = /^\S*?(#(?:v\d+|json|text)=[^]*)$/.exec(text)?.[1];
  const opened = await (file
    ? openFile(file)
    : fragment
      ? tryOpening("the pasted link", ({ readLink }) => readLink(fragment))
      : openText(text));
  if (opened) closeDialog();
}

const onPaste = (event: ClipboardEvent) => void receive(event, event.clipboardData);
const onDrop = (event: DragEvent) => void receive(event, event.dataTransfer);
const allowDrop = (event: DragEvent) => {
  if (!embedded) event.preventDefault();
};

export function useIncomingFiles(): void {
  useWindowEvent("paste", onPaste);
  useWindowEvent("drop", onDrop);
  useWindowEvent("dragover", allowDrop);
}

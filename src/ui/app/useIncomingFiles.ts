import type { Lab } from "../../state/lab";
import { tryOpening } from "../../state/navigation";
import { useWindowEvent } from "../common/useWindowEvent";
import { useLab } from "../lab";
import { isTyping } from "./useKeys";

/** Opens a file, a problem's text or a link that was dropped or pasted outside any field. */
function receive(lab: Lab, event: Event, data: DataTransfer | null): void {
  const file = data?.files[0];
  const text = data?.getData("text/plain").trim() ?? "";
  // The path is fixed when the event begins, while the editor may since have replaced its target.
  const inField = event.composedPath().some(isTyping);
  // A file dropped on a field is still opened. One that is pasted is a spreadsheet's picture of its cells.
  if (lab.embedded || (inField && (!file || event.type === "paste")) || (!file && text === ""))
    return;
  event.preventDefault();
  const fragment = /^\S*?(#(?:v\d+|json|text)=[^]*)$/.exec(text)?.[1];
  void lab.language.whenLoaded(async ({ openFile, openText, readLink }) => {
    const opened = await (file
      ? openFile(lab, file)
      : fragment
        ? tryOpening(lab, "the pasted link", () => readLink(fragment))
        : openText(lab, text));
    if (opened) lab.screen.closeDialog();
  });
}

export function useIncomingFiles(): void {
  const lab = useLab();
  useWindowEvent("paste", (event) => receive(lab, event, event.clipboardData));
  useWindowEvent("drop", (event) => receive(lab, event, event.dataTransfer));
  useWindowEvent("dragover", (event) => lab.embedded || event.preventDefault());
}

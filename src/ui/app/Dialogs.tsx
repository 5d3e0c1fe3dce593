import type { ComponentType } from "react";
import { deferred } from "../common/deferred";
import { Modal } from "../common/Modal";
import { closeDialog, useDialog, type DialogName } from "./dialog";

const DIALOGS: Record<DialogName, { title: string; wide?: boolean; Content: ComponentType }> = {
  gallery: {
    title: "Open a problem",
    wide: true,
    Content: deferred(() => import("../gallery/Gallery")),
  },
  lessons: { title: "Lessons", Content: deferred(() => import("../lessons/LessonList")) },
  scenes: { title: "Scenes", Content: deferred(() => import("../present/SceneList")) },
  export: { title: "Export", Content: deferred(() => import("../export/ExportChoices")) },
  share: { title: "Share", Content: deferred(() => import("../share/Share")) },
  keys: { title: "Keys", Content: deferred(() => import("./KeyList")) },
};

export default function Dialogs() {
  const open = useDialog((dialog) => dialog.open);
  if (!open) return null;
  const { title, wide, Content } = DIALOGS[open];
  return (
    <Modal key={open} title={title} wide={wide} onClose={closeDialog}>
      <Content />
    </Modal>
  );
}

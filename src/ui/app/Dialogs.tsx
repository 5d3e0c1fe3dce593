import { lazy, Suspense, type ComponentType } from "react";
import { Modal } from "../common/Modal";
import { closeDialog, useDialog, type DialogName } from "./dialog";

const DIALOGS: Record<DialogName, { title: string; wide?: boolean; Content: ComponentType }> = {
  gallery: {
    title: "Open a problem",
    wide: true,
    Content: lazy(() => import("../gallery/Gallery")),
  },
  lessons: { title: "Lessons", Content: lazy(() => import("../lessons/LessonList")) },
  scenes: { title: "Scenes", Content: lazy(() => import("../present/SceneList")) },
  export: { title: "Export", Content: lazy(() => import("../export/ExportChoices")) },
  share: { title: "Share", Content: lazy(() => import("../share/Share")) },
  keys: { title: "Keys", Content: lazy(() => import("./KeyList")) },
};

export default function Dialogs() {
  const open = useDialog((dialog) => dialog.open);
  if (!open) return null;
  const { title, wide, Content } = DIALOGS[open];
  return (
    <Suspense>
      <Modal key={open} title={title} wide={wide} onClose={closeDialog}>
        <Content />
      </Modal>
    </Suspense>
  );
}

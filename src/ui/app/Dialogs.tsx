import type { ComponentType } from "react";
import type { DialogName } from "../../state/screen";
import { late } from "../common/late";
import { Modal } from "../common/Modal";
import { useLab, useScreen } from "../lab";
import { KeyList } from "./KeyList";

const DIALOGS: Record<DialogName, { title: string; wide?: boolean; Content: ComponentType }> = {
  gallery: {
    title: "Open a problem",
    wide: true,
    Content: late(() => import("../gallery/Gallery")),
  },
  lessons: { title: "Lessons", Content: late(() => import("../lessons/LessonList")) },
  scenes: { title: "Scenes", Content: late(() => import("../present/SceneList")) },
  export: { title: "Export", Content: late(() => import("../export/ExportChoices")) },
  share: { title: "Share", Content: late(() => import("../share/Share")) },
  keys: { title: "Keys", Content: KeyList },
};

export function Dialogs() {
  const lab = useLab();
  const open = useScreen(({ dialog }) => dialog);
  if (!open) return null;
  const { title, wide, Content } = DIALOGS[open];
  return (
    <Modal key={open} title={title} wide={wide} onClose={lab.screen.closeDialog}>
      <Content />
    </Modal>
  );
}

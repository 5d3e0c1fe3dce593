import { createPortal } from "react-dom";
import { dismiss, useNotices } from "../../state/notices";
import { IconButton } from "../common/Icon";
import { useModals } from "../common/modals";

export function Notices() {
  const notices = useNotices((state) => state.notices);
  // Behind a modal dialog everything is inert, so the notices go inside the topmost one.
  const dialog = useModals((modals) => modals.at(-1));
  const list = (
    <section className="notices" aria-label="Messages">
      {notices.map(({ topic, text, tone, action }) => (
        <div
          key={topic}
          className={`notice ${tone}`}
          role={tone === "problem" ? "alert" : "status"}
        >
          <p>{text}</p>
          {action && (
            <button
              className="outlined"
              onClick={() => {
                dismiss(topic);
                action.run();
              }}
            >
              {action.label}
            </button>
          )}
          <IconButton name="close" label="Dismiss" onClick={() => dismiss(topic)} />
        </div>
      ))}
    </section>
  );
  return dialog ? createPortal(list, dialog) : list;
}

import { createPortal } from "react-dom";
import { IconButton } from "../common/Icon";
import { useLab, useNotices, useScreen } from "../lab";

export function Notices() {
  const lab = useLab();
  const notices = useNotices((state) => state.notices);
  // Behind a modal dialog everything is inert, so the notices go inside the topmost one.
  const dialog = useScreen(({ modals }) => modals.at(-1));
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
                lab.notices.dismiss(topic);
                action.run();
              }}
            >
              {action.label}
            </button>
          )}
          <IconButton name="close" label="Dismiss" onClick={() => lab.notices.dismiss(topic)} />
        </div>
      ))}
    </section>
  );
  return dialog ? createPortal(list, dialog) : list;
}

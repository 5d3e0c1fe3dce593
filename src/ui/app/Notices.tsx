import { useEffect, useRef } from "react";
import { dismiss, useNotices } from "../../state/notices";
import { IconButton } from "../common/Icon";

export function Notices() {
  const notices = useNotices((state) => state.notices);
  const ref = useRef<HTMLElement>(null);
  // As a popover it goes above a dialog that is already open.
  useEffect(() => {
    ref.current?.togglePopover(false);
    ref.current?.togglePopover(notices.length > 0);
  }, [notices]);
  return (
    <section ref={ref} className="notices" popover="manual" aria-label="Messages">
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
}

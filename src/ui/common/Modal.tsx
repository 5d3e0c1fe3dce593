import { useId, useLayoutEffect, useRef, type ReactNode } from "react";
import { useLab } from "../lab";
import { IconButton } from "./Icon";

interface ModalProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

export function Modal({ title, wide, onClose, children }: ModalProps) {
  const lab = useLab();
  const ref = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    dialog.showModal();
    lab.screen.setState(({ modals }) => ({ modals: [...modals, dialog] }));
    return () => {
      lab.screen.setState(({ modals }) => ({ modals: modals.filter((modal) => modal !== dialog) }));
      // Closing it before it is removed gives the focus back to whatever opened it.
      dialog.close();
    };
  }, [lab]);
  return (
    <dialog
      ref={ref}
      className={wide ? "wide" : undefined}
      aria-labelledby={heading}
      onClose={({ currentTarget }) => currentTarget.open || onClose()}
      onPointerDown={({ target }) => target === ref.current && onClose()}
    >
      <div className="dialog-head">
        <h2 id={heading}>{title}</h2>
        <IconButton name="close" label="Close" onClick={onClose} />
      </div>
      <div className="dialog-body">{children}</div>
    </dialog>
  );
}

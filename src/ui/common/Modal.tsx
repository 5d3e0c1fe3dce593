import { useId, useLayoutEffect, useRef, type ReactNode } from "react";
import { IconButton } from "./Icon";
import { useModals } from "./modals";

interface ModalProps {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

export function Modal({ title, wide, onClose, children }: ModalProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;
    dialog.showModal();
    useModals.setState((modals) => [...modals, dialog], true);
    return () => {
      useModals.setState((modals) => modals.filter((modal) => modal !== dialog), true);
      // Closing it before it is removed gives the focus back to whatever opened it.
      dialog.close();
    };
  }, []);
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

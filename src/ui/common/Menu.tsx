import { useId, useRef, type ReactNode, type ToggleEvent } from "react";
import { Icon, type IconName } from "./Icon";

/** A native popover under its button. A button inside it closes it. */
export function Menu({
  label,
  icon,
  children,
}: {
  label: string;
  icon?: IconName;
  children: ReactNode;
}) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const place = ({ currentTarget: { style } }: ToggleEvent<HTMLElement>) => {
    const { bottom, right } = button.current?.getBoundingClientRect() ?? new DOMRect();
    style.setProperty("--top", `${bottom + 4}px`);
    style.setProperty("--right", `${document.documentElement.clientWidth - right}px`);
  };
  return (
    <>
      <button ref={button} className={icon && "icon-button"} popoverTarget={id} aria-label={label}>
        {icon ? <Icon name={icon} /> : label}
      </button>
      <div
        id={id}
        popover="auto"
        className="menu"
        onBeforeToggle={place}
        onClick={({ target, currentTarget }) =>
          (target as Element).closest("button") && currentTarget.hidePopover()
        }
      >
        {children}
      </div>
    </>
  );
}

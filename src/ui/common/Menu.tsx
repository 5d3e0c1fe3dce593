import { useEffect, useId, useRef, useState, type CSSProperties, type ReactNode } from "react";
import { Icon, type IconName } from "./Icon";

interface MenuProps {
  label: string;
  /** Stands in for the label on screen. */
  icon?: IconName;
  /** The same, in words. */
  face?: ReactNode;
  className?: string;
  /** A long menu opens to the side that has more room. */
  long?: boolean;
  children: ReactNode;
}

/** The least room, in pixels, in which a menu opens downward. */
const ROOM_BELOW = 220;

/** Beside its button, on the side of the window that has room. */
function placeBy(button: Element, long?: boolean): CSSProperties {
  const { top, bottom, left, right } = button.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const down = clientHeight - bottom > (long ? top : Math.min(top, ROOM_BELOW));
  const [side, inset] =
    left + right < clientWidth ? ["left", left] : ["right", clientWidth - right];
  return {
    ...(down ? { top: bottom + 4 } : { bottom: clientHeight - top + 4 }),
    [side]: `clamp(4px, ${inset}px, 100vw - var(--width) - 4px)`,
    maxHeight: (down ? clientHeight - bottom : top) - 12,
  };
}

/** Choices under a button. A button inside closes it, as do Escape and going elsewhere. */
export function Menu({ label, icon, face, className = "", long, children }: MenuProps) {
  const id = useId();
  const whole = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const [place, setPlace] = useState<CSSProperties | null>(null);

  useEffect(() => {
    if (!place) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const leave = ({ target }: Event) =>
      (target instanceof Node && whole.current?.contains(target)) || setPlace(null);
    const escape = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      setPlace(null);
      button.current?.focus();
    };
    for (const name of ["pointerdown", "focusin", "resize"]) addEventListener(name, leave, options);
    addEventListener("keydown", escape, options);
    return () => listening.abort();
  }, [place]);

  return (
    <div ref={whole} className="menu-holder">
      <button
        ref={button}
        className={`${icon ? "icon-button" : ""} ${className}`}
        aria-label={label}
        title={icon && label}
        aria-expanded={!!place}
        aria-controls={place ? id : undefined}
        onClick={({ currentTarget }) => setPlace(place ? null : placeBy(currentTarget, long))}
      >
        {icon ? <Icon name={icon} /> : (face ?? label)}
      </button>
      {place && (
        <div
          id={id}
          className="menu"
          style={place}
          onClick={({ target }) => {
            if (!(target as Element).closest("button")) return;
            setPlace(null);
            button.current?.focus();
          }}
        >
          {children}
        </div>
      )}
    </div>
  );
}

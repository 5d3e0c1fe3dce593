import type { ComponentProps } from "react";

const PATHS = {
  down: "M4 6.5l4 4 4-4",
  up: "M4 9.5l4-4 4 4",
  back: "M10 3.5L5.5 8l4.5 4.5",
  forward: "M6 3.5L10.5 8 6 12.5",
  farBack: "M8 3.5L3.5 8 8 12.5M12.5 3.5L8 8l4.5 4.5",
  farForward: "M8 3.5L12.5 8 8 12.5M3.5 3.5L8 8l-4.5 4.5",
  undo: "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7",
  redo: "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
  close: "M4 4l8 8M12 4l-8 8",
  more: "M3 4.5h10M3 8h10M3 11.5h10",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
  follow: "M8 1.5v3M8 11.5v3M1.5 8h3M11.5 8h3M8 3.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  enlarge: "M9.5 3H13v3.5M13 3L3 13M6.5 13H3V9.5",
  shrink: "M13.5 6.5h-4v-4M9.5 6.5L14 2M2.5 9.5h4v4M6.5 9.5L2 14",
  hide: "M1.5 8Q8 0 14.5 8 8 16 1.5 8M8 6.3a1.7 1.7 0 100 3.4 1.7 1.7 0 000-3.4M3 13.5l10-11",
  edge: "M2.5 11.5l11-7M8 8l2 3.2",
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg className="icon" viewBox="0 0 16 16" aria-hidden>
    <path d={PATHS[name]} />
  </svg>
);

export const IconButton = ({
  name,
  label,
  className = "",
  ...rest
}: { name: IconName; label: string } & ComponentProps<"button">) => (
  <button className={`icon-button ${className}`} aria-label={label} title={label} {...rest}>
    <Icon name={name} />
  </button>
);

import { DASHES } from "../../plot/drawing";
import type { Series } from "./series";

type Look = Pick<Series, "role" | "dash" | "thin">;

export const strokeOf = ({ role, dash, thin }: Look) => ({
  stroke: `var(--${role})`,
  strokeWidth: thin ? 1.2 : 2,
  strokeDasharray: dash && DASHES[dash].map((length) => 1.4 * length).join(" "),
});

export const Swatch = (look: Look) => (
  <svg className="swatch" viewBox="0 0 20 6" aria-hidden>
    <path d="M1 3h18" {...strokeOf(look)} />
  </svg>
);

import type { FigureButton } from "../../figures/figure";
import { useLab } from "../lab";

/** Parts of a picture that can be pressed. The picture itself shows their state. */
export function FigureButtons({ buttons }: { buttons: readonly FigureButton[] }) {
  const lab = useLab();
  return buttons.map(({ name, left, top, right, bottom, pressed, edit }) => (
    <rect
      key={name}
      className="figure-button"
      role="button"
      aria-label={name}
      aria-pressed={pressed}
      tabIndex={0}
      x={left}
      y={top}
      width={right - left}
      height={bottom - top}
      onPointerDown={(event) => event.stopPropagation()}
      onClick={() => lab.editor.edit(edit)}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        lab.editor.edit(edit);
      }}
    />
  ));
}

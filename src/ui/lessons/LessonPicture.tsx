import { useRef, type KeyboardEvent, type PointerEvent } from "react";
import { drawingOf, viewportFor } from "../../content/lessons/pictures/drawing";
import type { KnobHandle, Picture, Values } from "../../content/lessons/types";
import { point } from "../../content/lessons/wording";
import { add, clamp, greatest, range } from "../../math/vector";
import { spoken } from "../../plot/markup";
import type { Pixel, Size } from "../../plot/viewport";
import { useTour } from "../../state/tour";
import { ARROWS } from "../common/gesture";
import { MathText } from "../common/MathText";
import { DrawingLayers } from "../common/SvgNodes";
import { useSize } from "../common/useSize";

interface Props {
  picture: Picture;
  /** Turns knobs, and tells whether any has moved. */
  turn(changes: Values): boolean;
}

/** Within this many pixels a press takes hold of a handle. Farther off, the handle comes to it. */
const REACH = 26;
/** An arrow key goes on by these lengths, in pixels, until a knob reaches its next stop. */
const NUDGES = range(60, 1).map((k) => 3 * k);

function Canvas({ picture, turn, size }: Props & { size: Size }) {
  const presenting = useTour((tour) => tour.presenting);
  const held = useRef<{ name: string; offset: Pixel } | null>(null);
  const viewport = viewportFor(picture, size);
  const { handles = [] } = picture;
  const zoom = clamp(size.width / 800, 1, presenting ? 1.5 : 1.2);

  const placeOf = ({ clientX, clientY, currentTarget }: PointerEvent): Pixel => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };

  function follow(event: PointerEvent) {
    const handle = handles.find(({ name }) => name === held.current?.name);
    if (!handle || !held.current || !event.isPrimary) return;
    const [{ x, y }, { offset }] = [placeOf(event), held.current];
    const move = viewport.fromPixels(x + offset.x - size.width / 2, y + offset.y - size.height / 2);
    turn(handle.move(add(viewport.camera.center, move)));
  }

  function take(event: PointerEvent) {
    if (event.button !== 0 || handles.length === 0 || !event.isPrimary) return;
    const pressed = placeOf(event);
    const offers = handles.map(({ name, at }) => {
      const { x, y } = viewport.toPixel(at);
      const offset = { x: x - pressed.x, y: y - pressed.y };
      return { name, offset, far: Math.hypot(offset.x, offset.y) };
    });
    const { name, offset, far } = greatest(offers, (offer) => -offer.far);
    held.current = { name, offset: far < REACH ? offset : { x: 0, y: 0 } };
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
  }

  function nudge({ at, move }: KnobHandle, event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    NUDGES.some((by) => turn(move(add(at, viewport.fromPixels(by * arrow[0], -by * arrow[1])))));
  }

  return (
    <svg
      {...size}
      data-draggable={handles.length > 0}
      onPointerDown={take}
      onPointerMove={follow}
      onLostPointerCapture={() => (held.current = null)}
    >
      <g aria-hidden>
        <DrawingLayers drawing={drawingOf(picture, viewport, zoom)} />
      </g>
      {handles.map((handle) => {
        const { x, y } = viewport.toPixel(handle.at);
        return (
          <g
            key={handle.name}
            className="handle"
            role="button"
            aria-roledescription="handle"
            aria-label={handle.name}
            aria-description={`At ${point(handle.at)}. Arrow keys move it.`}
            tabIndex={0}
            transform={`translate(${x.toFixed(2)},${y.toFixed(2)})`}
            color={`var(--${handle.role})`}
            onKeyDown={(event) => nudge(handle, event)}
          >
            <circle className="hit" r={19} />
            <circle className="halo" r={15} />
            {handle.role !== "ink" && <circle className="grip" r={6} />}
          </g>
        );
      })}
    </svg>
  );
}

export function LessonPicture({ picture, turn }: Props) {
  const [size, ref] = useSize();
  const { title, minor, axes } = picture;
  const name = title || axes?.flatMap((axis) => axis.items ?? (axis.name || [])).join(", ");
  return (
    <figure className="lesson-picture" aria-label={spoken(name ?? "")} data-minor={minor}>
      {title && (
        <figcaption>
          <p>
            <MathText>{title}</MathText>
          </p>
        </figcaption>
      )}
      <div ref={ref} className="canvas">
        {size && <Canvas {...{ picture, turn, size }} />}
      </div>
    </figure>
  );
}

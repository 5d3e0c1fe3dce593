import { useRef, type KeyboardEvent, type PointerEvent } from "react";
import { drawingOf, viewportFor } from "../../content/lessons/pictures/drawing";
import type { KnobHandle, Picture, Values } from "../../content/lessons/types";
import { point } from "../../content/lessons/wording";
import { add, clamp, greatest, range } from "../../math/vector";
import { spoken } from "../../plot/markup";
import type { Pixel, Size } from "../../plot/viewport";
import { ARROWS } from "../common/gesture";
import { MathText } from "../common/MathText";
import { DrawingLayers } from "../common/SvgNodes";
import { useSize } from "../common/useSize";
import { usePresenting } from "../lab";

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
  const presenting = usePresenting();
  const drag = useRef<((to: Pixel) => Values) | null>(null);
  const viewport = viewportFor(picture, size);
  const { handles = [] } = picture;
  const zoom = clamp(size.width / 800, 1, presenting ? 1.5 : 1.2);

  const placeOf = ({ clientX, clientY, currentTarget }: PointerEvent): Pixel => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };

  /** What a move of the pointer does, after a press at a place. */
  function dragFrom(pressed: Pixel): ((to: Pixel) => Values) | null {
    const { swipe } = picture;
    if (swipe) return ({ x }) => swipe(x - pressed.x);
    if (handles.length === 0) return null;
    const far = ({ at }: KnobHandle) => {
      const { x, y } = viewport.toPixel(at);
      return Math.hypot(x - pressed.x, y - pressed.y);
    };
    const handle = greatest(handles, (one) => -far(one));
    const from = far(handle) < REACH ? pressed : viewport.toPixel(handle.at);
    return ({ x, y }) => handle.move(add(handle.at, viewport.fromPixels(x - from.x, y - from.y)));
  }

  function follow(event: PointerEvent) {
    if (drag.current && event.isPrimary) turn(drag.current(placeOf(event)));
  }

  function take(event: PointerEvent) {
    if (event.button !== 0 || !event.isPrimary) return;
    drag.current = dragFrom(placeOf(event));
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
      data-draggable={handles.length > 0 || !!picture.swipe}
      onPointerDown={take}
      onPointerMove={follow}
      onLostPointerCapture={() => (drag.current = null)}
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
  const { title, minor, dispensable, axes } = picture;
  const name =
    title || picture.name || axes?.flatMap((axis) => axis.items ?? (axis.name || [])).join(", ");
  return (
    <figure
      className="lesson-picture"
      aria-label={spoken(name ?? "")}
      data-minor={minor || undefined}
      data-dispensable={dispensable || undefined}
    >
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

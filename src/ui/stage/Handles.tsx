import { useRef, useState, type KeyboardEvent, type PointerEvent } from "react";
import type { Handle, Snap } from "../../figures/handle";
import { HIT_RADIUS, reachable, ringRound } from "../../figures/reachable";
import { tuple } from "../../math/numerals";
import { niceStep, snap } from "../../math/rounding";
import { add, addScaled, axis, type Vec } from "../../math/vector";
import type { Mark } from "../../plot/drawing";
import type { Pixel, Viewport } from "../../plot/viewport";
import { ARROWS, holdGesture } from "../common/gesture";
import { useLab } from "../lab";

/** Milliseconds within which key presses go on from the last one, not from the drawn handle. */
const REPEAT = 500;

const LOOKS = {
  halo: <circle className="halo" r={HIT_RADIUS} />,
  ring: <circle className="grip" r={5.5} />,
  diamond: <path className="grip" d="M0-6 6 0 0 6-6 0Z" />,
  plus: <path className="plus" d="M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M-3 0h6M0-3v6" />,
};

const gridStep = ({ pixel }: Viewport) => niceStep(16 * pixel);
const snapper =
  (viewport: Viewport, free: boolean): Snap =>
  (point) =>
    free ? point : point.map((x) => snap(x, gridStep(viewport)));

interface Props {
  handles: readonly Handle[];
  viewport: Viewport;
  /** What is drawn of Z. */
  solution: readonly Mark[];
}

/** A handle that would cover Z is a ring round it. */
function lookOf({ look }: Handle, at: Pixel, solution: readonly Mark[]) {
  const radius = look !== "halo" && ringRound(at, solution);
  return radius ? <circle className="grip open" r={radius} /> : LOOKS[look];
}

export function Handles({ handles, viewport, solution }: Props) {
  const lab = useLab();
  const [active, setActive] = useState<string | null>(null);

  const lastKey = useRef<{ handle: Handle; to: Vec; time: number } | null>(null);

  function drag(handle: Handle, start: PointerEvent<SVGGElement>) {
    if (start.button !== 0) return;
    lab.player.pause();
    setActive(handle.name);
    lastKey.current = null;
    let moved = false;
    const element = start.currentTarget;
    const follow = ({ clientX, clientY, altKey, shiftKey, pointerId }: globalThis.PointerEvent) => {
      const [dx, dy] = [clientX - start.clientX, clientY - start.clientY];
      moved ||= Math.hypot(dx, dy) > 2;
      if (!moved || pointerId !== start.pointerId) return;
      lab.editor.edit(
        handle.move(
          add(handle.at, viewport.fromPixels(dx, dy)),
          snapper(viewport, altKey || shiftKey),
        ),
      );
    };
    // After a drag the arrow keys go back to the player. A plain click keeps them for the handle.
    holdGesture(lab, "handle", follow, () => moved && element.blur(), element);
  }

  function press(drawn: Handle, event: KeyboardEvent) {
    const { key, altKey, shiftKey, timeStamp } = event;
    const toggles = drawn.toggle?.action === "add" ? ["Enter", " "] : ["Delete", "Backspace"];
    const vertical = viewport.dim === 3 ? { PageUp: 1, PageDown: -1 }[key] : undefined;
    const direction = vertical
      ? axis(3, 2).map((x) => x * vertical)
      : ARROWS[key] && [...ARROWS[key], 0];
    if (drawn.toggle && toggles.includes(key)) lab.editor.edit(drawn.toggle.edit);
    else if (!direction) return;
    else {
      const last = lastKey.current;
      const { handle, to: from } =
        last?.handle.name === drawn.name && timeStamp - last.time < REPEAT
          ? last
          : { handle: drawn, to: drawn.at };
      const free = altKey || shiftKey;
      const to = addScaled(from, gridStep(viewport) / (free ? 10 : 1), direction);
      lastKey.current = { handle, to, time: timeStamp };
      lab.editor.edit(handle.move(to, snapper(viewport, free)), handle.name);
    }
    event.preventDefault();
  }

  return (
    <g data-layer="handles">
      {reachable(handles, viewport, active).map(({ handle, x, y }) => (
        <g
          key={handle.name}
          className={handle.essential ? "handle essential" : "handle"}
          role="button"
          aria-roledescription="handle"
          aria-label={handle.name}
          aria-description={`At ${tuple(handle.at)}. Arrow keys move it.`}
          tabIndex={0}
          data-subject={handle.role === "ink" ? "z" : handle.role}
          data-term={handle.term}
          transform={`translate(${x.toFixed(2)},${y.toFixed(2)})`}
          color={`var(--${handle.role})`}
          onPointerDown={(event) => drag(handle, event)}
          onKeyDown={(event) => press(handle, event)}
          onFocus={() => setActive(handle.name)}
          onBlur={() => setActive(null)}
          onClick={() => handle.toggle?.action === "add" && lab.editor.edit(handle.toggle.edit)}
          onDoubleClick={() =>
            handle.toggle?.action === "remove" && lab.editor.edit(handle.toggle.edit)
          }
        >
          <title>{`${handle.name}: drag it${handle.toggle?.action === "remove" ? ", or double-click to remove it" : ""}`}</title>
          <circle className="hit" r={HIT_RADIUS} />
          {lookOf(handle, { x, y }, solution)}
        </g>
      ))}
    </g>
  );
}

/** Pixels from the pointer within which a handle that waits out of sight shows. */
const NEAR = 70;

/** Marks the handles near the pointer, straight on the page, since a move of the pointer should draw nothing else. */
export function markNearHandles({
  currentTarget,
  clientX,
  clientY,
  type,
}: PointerEvent<SVGSVGElement>) {
  const { left, top } = currentTarget.getBoundingClientRect();
  for (const handle of currentTarget.querySelectorAll<SVGGElement>(".handle")) {
    const { e: x, f: y } = handle.transform.baseVal[0].matrix;
    const isNear =
      type !== "pointerleave" && Math.hypot(left + x - clientX, top + y - clientY) < NEAR;
    handle.toggleAttribute("data-near", isNear);
  }
}

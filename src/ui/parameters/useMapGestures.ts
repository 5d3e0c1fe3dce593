// Pointing, taking, panning and zooming on the map, by mouse, touch and keys.
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
} from "react";
import { clamp } from "../../math/vector";
import type { Pixel } from "../../plot/viewport";
import { rangeBetween, shareAlong } from "../../solver/map/axes";
import type { Grid } from "../../solver/map/grid";
import type { Lab } from "../../state/lab";
import type { WantedMap } from "../../state/map";
import { lookAtMap, takeCell } from "../../state/wantedMap";
import { ARROWS, holdGesture } from "../common/gesture";
import { useLab } from "../lab";
import { ZOOM_STEP } from "../stage/useCameraGestures";
import type { OnMove } from "../stage/zoomGestures";
import { placeOfRun } from "./placeOfRun";

/** Pixels that a pointer may stray in a click, before the map moves with it. */
const STRAY = 4;
/** Cells that an arrow key moves by with Shift. */
const LEAP = 8;

/** Shows what lies between two shares of each axis's present range. */
function show(
  lab: Lab,
  { axes: [across, up] }: Grid,
  shares: (axis: number) => [number, number],
): void {
  lookAtMap(lab, {
    across: across.id,
    up: up.id,
    acrossRange: rangeBetween(across, ...shares(0)),
    upRange: rangeBetween(up, ...shares(1)),
  });
}

/** Where the current run is on each axis, as a share; the middle if it is not on the map. */
function currentShares(map: WantedMap): number[] {
  const shares = placeOfRun(map)?.map((value, i) => shareAlong(map.grid.axes[i], value));
  return shares?.every((share) => share > -0.01 && share < 1.01) ? shares : [0.5, 0.5];
}

export function zoomMap(lab: Lab, map: WantedMap, factor: number): void {
  const about = currentShares(map);
  show(lab, map.grid, (i) => [about[i] - about[i] / factor, about[i] + (1 - about[i]) / factor]);
}

const cellAt = (size: number, column: number, row: number) =>
  clamp(Math.round(column), 0, size - 1) * size + clamp(Math.round(row), 0, size - 1);

export function useMapGestures(map: WantedMap) {
  const lab = useLab();
  const ref = useRef<SVGSVGElement>(null);
  const [pointed, setPointed] = useState<Pixel | null>(null);
  const pressedAt = useRef<Pixel | null>(null);
  const { grid } = map;
  const { size } = grid;
  const bounds = () => ref.current?.getBoundingClientRect() ?? new DOMRect();

  /** In cells from the lower left one. */
  function indicesUnder({ clientX, clientY }: { clientX: number; clientY: number }): Pixel {
    const { left, bottom, width, height } = bounds();
    return {
      x: Math.round(((clientX - left) / width) * size - 0.5),
      y: Math.round(((bottom - clientY) / height) * size - 0.5),
    };
  }
  const cellUnder = (event: { clientX: number; clientY: number }) => {
    const { x, y } = indicesUnder(event);
    return cellAt(size, x, y);
  };

  const onStart = useEffectEvent((): OnMove => {
    // In the svg's own pixels, as d3 reports them: a presentation enlarges it.
    const [width, height] = [ref.current?.width, ref.current?.height].map(
      (side) => side?.baseVal.value ?? 1,
    );
    let moved = false;
    return (shift, factor) => {
      moved ||= factor !== 1 || Math.hypot(shift.x, shift.y) > STRAY;
      if (!moved) return;
      pressedAt.current = null;
      // The place on the gesture's first picture that has come to a share of the cells' range.
      const [toBox, fromBox] = [
        (share: number) => (share * (size - 1) + 0.5) / size,
        (part: number) => (part * size - 0.5) / (size - 1),
      ];
      const across = (share: number) => fromBox((toBox(share) - shift.x / width) / factor);
      const up = (share: number) => fromBox(1 - (1 - toBox(share) - shift.y / height) / factor);
      show(lab, grid, (i) => (i === 0 ? [across(0), across(1)] : [up(0), up(1)]));
    };
  });

  useEffect(() => {
    void lab.loading.load(
      () => import("../stage/zoomGestures"),
      ({ listenForGestures }) =>
        ref.current && listenForGestures(lab, ref.current, () => onStart()),
    );
  }, [lab]);

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
    if (!arrow && !factor) return;
    event.preventDefault();
    if (!arrow) return zoomMap(lab, map, factor ?? 1);
    const [column, row] = currentShares(map).map(
      (share, i) => Math.round(share * (size - 1)) + arrow[i] * (event.shiftKey ? LEAP : 1),
    );
    // At the edge the map moves on instead.
    if ([column, row].some((index) => index < 0 || index >= size))
      show(lab, grid, (i) => [arrow[i] / 4, 1 + arrow[i] / 4]);
    else takeCell(lab, cellAt(size, column, row), "map");
  }

  return {
    ref,
    hovered: pointed && cellAt(size, pointed.x, pointed.y),
    dragRun(event: PointerEvent) {
      if (event.button !== 0) return;
      setPointed(null);
      holdGesture(lab, "control", (move) => takeCell(lab, cellUnder(move)));
    },
    handlers: {
      onKeyDown,
      onPointerDown({ clientX: x, clientY: y, button, isPrimary }: PointerEvent) {
        pressedAt.current = button === 0 && isPrimary ? { x, y } : null;
      },
      onPointerUp(event: MouseEvent) {
        const at = pressedAt.current;
        pressedAt.current = null;
        if (!at || Math.hypot(event.clientX - at.x, event.clientY - at.y) > STRAY) return;
        setPointed(null);
        takeCell(lab, cellUnder(event));
      },
      onPointerMove(event: PointerEvent) {
        const next =
          event.buttons === 0 && event.pointerType === "mouse" ? indicesUnder(event) : null;
        if (next?.x !== pointed?.x || next?.y !== pointed?.y) setPointed(next);
      },
      onPointerLeave: () => setPointed(null),
    },
  };
}

import { memo, useEffect } from "react";
import type { Mark } from "../../plot/drawing";
import type { Size } from "../../plot/viewport";
import { hasNumbers, openCell } from "../../solver/map/grid";
import type { Lab } from "../../state/lab";
import { isComplete, type ParameterMap, type WantedMap } from "../../state/map";
import { holdRanges, lookAtMap, startOfCell, wantedMapOf } from "../../state/wantedMap";
import { IconButton } from "../common/Icon";
import { useStacked } from "../common/layout";
import { DrawingLayers } from "../common/SvgNodes";
import { useSize } from "../common/useSize";
import { useEditor, useLab, useLiveMoment, useMap, useRestarts } from "../lab";
import { PaneFrame, type PanePlace } from "../stage/PaneFrame";
import { ZOOM_STEP } from "../stage/useCameraGestures";
import { Cells, styleOf } from "./Cells";
import { axisMarks, cellMarks, cellsBox, legendOf, pixelAt, type Box } from "./mapMarks";
import { axisName, cellText, greyText, mapTitle, outcomeText } from "./mapWords";
import { shadingOf } from "./shading";
import { useMapGestures, zoomMap } from "./useMapGestures";

const ORIGIN = { x: 0, y: 0 };
const currentMap = (lab: Lab) => wantedMapOf(lab.editor.getState().document);

const Marks = ({ marks }: { marks: Mark[] }) => (
  <DrawingLayers drawing={{ width: 0, height: 0, marks }} />
);

const Axes = memo(
  function Axes({ wanted, size }: { wanted: WantedMap; size: Size }) {
    return <Marks marks={axisMarks(wanted, cellsBox(size, wanted.grid))} />;
  },
  (before, after) =>
    before.size === after.size && labelKey(before.wanted) === labelKey(after.wanted),
);

const labelKey = ({ problem, grid }: WantedMap) =>
  String(grid.axes.map((axis) => [axisName(problem, grid, axis), axis.range]));

const Legend = memo(function Legend({
  map,
  size,
  isEmpty,
}: {
  map: ParameterMap;
  size: Size;
  isEmpty: boolean;
}) {
  const { marks, ramp, grey } = legendOf(map, size, isEmpty);
  return (
    <div role="note" aria-label="Legend">
      {ramp && <Cells {...ramp} />}
      {grey && <span className="grey" style={styleOf(grey)} />}
      <svg {...size}>
        <Marks marks={marks} />
      </svg>
    </div>
  );
});

/** Where the cells of a map with other ranges lie, while those for the new ones are computed. */
function movedBox({ grid }: WantedMap, map: ParameterMap, box: Box): Box {
  const [low, high] = [0, 1].map((end) =>
    pixelAt(
      grid,
      box,
      map.grid.axes.map(({ range }) => range[end]),
    ),
  );
  const [cellWidth, cellHeight] = [high.x - low.x, low.y - high.y].map(
    (length) => length / (grid.size - 1),
  );
  return {
    at: { x: low.x - cellWidth / 2, y: high.y - cellHeight / 2 },
    width: cellWidth * grid.size,
    height: cellHeight * grid.size,
  };
}

/** The run of the cell under the pointer is drawn in the other panes, unless it is another problem's. */
function usePreview(key: string, cell: number | null): void {
  const lab = useLab();
  useEffect(() => {
    const map = currentMap(lab);
    if (cell === null || hasNumbers(map.grid)) return;
    const from = startOfCell(lab, map, cell);
    if (!from) return;
    const { problem, rivals } = openCell(
      map.grid,
      cell,
      undefined,
      from,
    )(lab.editor.getState().document);
    const { start, gamma, mu, lambda } = problem;
    const rival = rivals.find(({ method }) => method === map.grid.method);
    lab.comparisons.setPreview({ start, settings: rival ?? { start, gamma, mu, lambda } });
    return () => lab.comparisons.setPreview(null);
  }, [lab, key, cell]);
}

function readoutOf(
  wanted: WantedMap,
  map: ParameterMap | null,
  hovered: number | null,
  isEmpty: boolean,
): string {
  const describe = (cell: number) =>
    [cellText(wanted, cell), map && outcomeText(map, cell, isEmpty)].filter(Boolean).join(": ");
  if (hovered !== null) return describe(hovered);
  if (!map) return "Computing…";
  const { best, cells, diverges, extents } = shadingOf(map);
  if (best !== null && !isEmpty)
    return `Best${isComplete(map) ? "" : " so far"}: ${describe(best)}`;
  if (!isComplete(map)) return "Computing…";
  if (!isEmpty && Array.from(cells.shades).some((shade) => shade >= 0))
    return extents.length > 0
      ? "Different runs end at different points."
      : "Every run that ends reaches the same point.";
  return `Every cell ${greyText(wanted, isEmpty)}${diverges ? ", or diverges" : ""}.`;
}

function MapPicture({ wanted, size }: { wanted: WantedMap; size: Size }) {
  const map = useMap((state) => state.map);
  const pins = useEditor(({ document }) => document.pins);
  const isEmpty =
    useLiveMoment((moment) => moment?.verdict?.status === "empty") && !hasNumbers(wanted.grid);
  const { ref, hovered, dragRun, handlers } = useMapGestures(wanted);
  usePreview(wanted.key, hovered);

  const { problem, grid } = wanted;
  const box = cellsBox(size, grid);
  const inner = { ...box, at: ORIGIN };
  const fresh = map?.key === wanted.key ? map : null;
  const moved = !fresh && map?.subject === wanted.subject;
  const marks = cellMarks(wanted, map, { pins }, inner);
  const current = marks.find(({ name }) => name === "current");
  const names = grid.axes.map((axis) => axisName(problem, grid, axis));
  return (
    <>
      <svg {...size} aria-hidden>
        <Axes {...{ wanted, size }} />
      </svg>
      <div
        className={`map ${fresh || moved ? "" : "outdated"}`}
        style={styleOf(box)}
        role="application"
        aria-label={`${mapTitle(grid)}. Arrow keys set ${names.join(" and ")}`}
        aria-busy={!fresh || !isComplete(fresh)}
        tabIndex={0}
        {...handlers}
      >
        {map && (
          <Cells {...shadingOf(map).cells} box={moved ? movedBox(wanted, map, inner) : inner} />
        )}
        <svg ref={ref} width={box.width} height={box.height} aria-hidden>
          <Marks marks={marks} />
          {current?.type === "circle" && (
            <circle
              className="handle"
              cx={current.at.x}
              cy={current.at.y}
              r={11}
              onPointerDown={dragRun}
            />
          )}
        </svg>
      </div>
      {map && <Legend {...{ map, size, isEmpty }} />}
      <p className="hint map-readout clipped" role="note" aria-label="Map cell">
        {readoutOf(wanted, fresh, hovered, isEmpty)}
      </p>
    </>
  );
}

const zoom = (lab: Lab, factor: number) => zoomMap(lab, currentMap(lab), factor);

function showUsualRanges(lab: Lab): void {
  lookAtMap(lab, { acrossRange: null, upRange: null });
  holdRanges(lab);
}

function Tools() {
  const lab = useLab();
  return (
    <>
      <IconButton name="minus" label="Zoom the map out" onClick={() => zoom(lab, 1 / ZOOM_STEP)} />
      <IconButton name="plus" label="Zoom the map in" onClick={() => zoom(lab, ZOOM_STEP)} />
      <IconButton name="fit" label="Show the usual range" onClick={() => showUsualRanges(lab)} />
    </>
  );
}

export default function MapPane(place: PanePlace) {
  const lab = useLab();
  const wanted = useEditor(({ document }) => wantedMapOf(document));
  const { key } = wanted;
  const restarts = useRestarts();
  const stacked = useStacked();
  const [size, ref] = useSize();
  useEffect(() => lab.map.fill(currentMap(lab)), [lab, key, restarts]);

  return (
    <PaneFrame
      {...place}
      title={mapTitle(wanted.grid)}
      remark={
        stacked ? "Tap a cell to choose it." : "Point to preview, click to choose, scroll to zoom."
      }
      tools={<Tools />}
    >
      <div ref={ref} className="map-picture">
        {size && <MapPicture {...{ wanted, size }} />}
      </div>
    </PaneFrame>
  );
}

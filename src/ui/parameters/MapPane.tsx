import { memo, useEffect } from "react";
import { counted } from "../../math/numerals";
import { succeeded } from "../../methods/driver";
import { systemOf } from "../../methods/system";
import type { Mark } from "../../plot/drawing";
import type { Size } from "../../plot/viewport";
import { hasNumbers, placeOf, settingsAt, startAt } from "../../solver/map/grid";
import { recordAt } from "../../solver/map/records";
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
import { KeptBack } from "../summary/KeptBack";
import { Cells, styleOf } from "./Cells";
import { axisMarks, cellMarks, cellsBox, legendOf, pixelAt, type Box } from "./mapMarks";
import {
  axisName,
  cellText,
  describeMap,
  greyText,
  mapTitle,
  outcomeText,
  type Prospect,
} from "./mapWords";
import { obstacleText } from "./RunRow";
import { shadingOf } from "./shading";
import { useMapGestures, zoomMap } from "./useMapGestures";
import { useCellProspect, useMapProspect } from "./useProspect";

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
  prospect,
}: {
  map: ParameterMap;
  size: Size;
  prospect: Prospect;
}) {
  const { marks, ramp, grey } = legendOf(map, size, prospect);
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
    const { problem, grid } = map;
    const place = placeOf(grid, cell);
    const start = startAt(grid, place, from);
    lab.comparisons.setPreview({ ...problem, ...settingsAt(problem, grid, place), start });
    return () => lab.comparisons.setPreview(null);
  }, [lab, key, cell]);
}

/** “Best”, unless that would claim too much. `ownSteps` are those of the run on the stage, if it is one of this map's. */
function bestText(map: ParameterMap, best: number, ownSteps: number | null): string {
  const text = `${cellText(map, best)}: ${outcomeText(map, best, "open")}`;
  if (!isComplete(map)) return `Best so far: ${text}`;
  const record = recordAt(map, best);
  const steps = record && record !== "refused" ? record.iterations : 0;
  const name = shadingOf(map).passesLuck ? "Best but for lucky cells" : "Best cell";
  if (ownSteps !== null && ownSteps < steps)
    return `${name}: ${text}. This run takes ${counted(ownSteps, "step")}.`;
  return `${shadingOf(map).passesLuck ? name : "Best"}: ${text}`;
}

function summaryOf(map: ParameterMap | null, prospect: Prospect, ownSteps: number | null): string {
  if (!map) return "Computing…";
  if (obstacleText(systemOf(map.problem), map.grid.settings))
    return "This method does not apply to the problem.";
  const { best, cells, diverges, fails, extents } = shadingOf(map);
  const isEmpty = prospect === "none";
  if (best !== null && !isEmpty) return bestText(map, best, ownSteps);
  if (!isComplete(map)) return "Computing…";
  if (!isEmpty && Array.from(cells.shades).some((shade) => shade >= 0))
    return extents.length > 0
      ? "Different runs end at different points."
      : "Every run that ends reaches the same point.";
  return `Every cell ${greyText(map, prospect)}${diverges ? ", or diverges" : ""}${fails ? ", or fails" : ""}.`;
}

function MapPicture({ wanted, size }: { wanted: WantedMap; size: Size }) {
  const map = useMap((state) => state.map);
  const compared = useEditor(({ document }) => document.compared);
  const ownSteps = useLiveMoment((moment) => {
    const { isMain, colour, from } = wanted.grid;
    const isComparable = isMain && colour === "steps" && from === "start";
    return isComparable && moment && succeeded(moment.run) ? moment.run.iterations : null;
  });
  const { ref, hovered, dragRun, handlers } = useMapGestures(wanted);
  usePreview(wanted.key, hovered);

  const { problem, grid } = wanted;
  const box = cellsBox(size, grid);
  const inner = { ...box, at: ORIGIN };
  const fresh = map?.key === wanted.key ? map : null;
  const prospect = useMapProspect(map);
  const ofCell = useCellProspect(fresh, hovered);
  const readout =
    hovered === null
      ? summaryOf(fresh, prospect, ownSteps)
      : [cellText(wanted, hovered), fresh && outcomeText(fresh, hovered, ofCell)]
          .filter(Boolean)
          .join(": ");
  const moved = !fresh && map?.subject === wanted.subject;
  const marks = cellMarks(wanted, map, { compared }, inner);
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
        aria-description={`${describeMap(wanted)} ${summaryOf(fresh, prospect, ownSteps)}`}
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
      {map && <Legend {...{ map, size, prospect }} />}
      <p className="hint map-readout clipped" role="note" aria-label="Map cell">
        {readout}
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
        stacked
          ? "Tap a cell to choose it."
          : wanted.grid.settings.method
            ? "Click a cell to choose it."
            : "Point to preview, click to choose, scroll to zoom."
      }
      tools={<Tools />}
    >
      <div ref={ref} className="map-picture">
        <KeptBack name="The map">{size && <MapPicture {...{ wanted, size }} />}</KeptBack>
      </div>
    </PaneFrame>
  );
}

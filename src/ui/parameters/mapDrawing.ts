// The map for a file.
import type { Raster } from "../../plot/drawing";
import { literal } from "../../plot/markup";
import type { Snapshot } from "../../problem/document";
import { SPREAD_SIZE } from "../../problem/mapView";
import type { Lab } from "../../state/lab";
import type { ParameterMap } from "../../state/map";
import { wantedMapOf } from "../../state/wantedMap";
import type { Painter } from "../export/painter";
import { axisMarks, cellMarks, cellsBox, legendOf, type Box } from "./mapMarks";
import { cellText, mapTitle } from "./mapWords";
import { CLEAR, shadingOf, type Shades } from "./shading";

const GREY = "#e2e4e9";

const raster = (name: string, box: Box, { columns, shades, palette }: Shades): Raster => ({
  ...box,
  name,
  columns,
  colours: Array.from(shades, (shade) => palette[shade] ?? GREY),
});

/** The snapshot's own map, once it is complete. */
export async function finishedMap(lab: Lab, snapshot: Snapshot, signal: AbortSignal) {
  const wanted = wantedMapOf(snapshot);

  return { ...(await lab.map.whole(wanted, signal)), ...wanted };
}

/** A file has no table beside it, so it says what its marks are. */
function natureOf(map: ParameterMap): string {
  const { best } = shadingOf(map);
  const cell = map.grid.from === "spread" ? `the median of ${SPREAD_SIZE} runs` : "a whole run";
  const star = best === null ? "" : `, and the star the best: ${literal(cellText(map, best))}`;
  return `A cell is ${cell}. The ring is the current run${star}.`;
}

export async function mapPainter(
  lab: Lab,
  snapshot: Snapshot,
  signal: AbortSignal,
): Promise<Painter> {
  const map = await finishedMap(lab, snapshot, signal);
  return {
    title: mapTitle(map.grid),
    nature: natureOf(map),
    draw(size) {
      const box = cellsBox(size, map.grid);
      const { marks, ramp, grey } = legendOf(map, size, "open");
      return {
        ...size,
        marks: [...axisMarks(map, box), ...marks, ...cellMarks(map, map, snapshot, box)],
        rasters: [
          raster("cells", box, shadingOf(map).cells),
          ...(ramp ? [raster("ramp", ramp.box, ramp)] : []),
          ...(grey ? [raster("grey", grey, { columns: 1, shades: [CLEAR], palette: [] })] : []),
        ],
      };
    },
  };
}

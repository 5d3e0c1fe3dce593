// Where the nodes and the timeline stand, in pixels.
import { clamp } from "../../math/vector";
import type { System } from "../../methods/system";
import { LEAST_TYPE } from "../../plot/export/pixelMarks";
import type { Rect } from "../../plot/labels";
import type { Size } from "../../plot/viewport";
import type { PlacedBlock } from "../../solver/turns";

/**
 * In pixels. Smaller type could not be read in print, so words that would need it are left out.
 * Words beside maths are set smaller, so a line with both needs more.
 */
export const TYPE = { least: LEAST_TYPE, leastMixed: 12.25, greatest: 20 };
/** Heights in ems: a node and a row of the timeline, each with room and with just one line of type, and a sentence. */
export const EMS = { node: 4.2, lowNode: 2.2, row: 1.7, name: 1.3, line: 1.8, margin: 0.7 };
/** The share of the width that each column of nodes takes. */
const NODE_WIDTH = 0.41;

export function layoutOf({ A, B }: System, { width, height }: Size) {
  const [nodes, rows] = [Math.max(A.length, B.length), A.length + B.length];
  const em = clamp(Math.min(width / 32, height / 21), TYPE.least, TYPE.greatest);
  const margin = EMS.margin * em;
  // One line has the sum of the terms, and one numbers the steps.
  const free = height - 2 * margin - 2 * EMS.line * em;
  const share = clamp(free / (em * (nodes * EMS.node + rows * EMS.row)), 0, 1.25);
  // The rows keep room for their names, as long as that leaves each node a line.
  const named = Math.min(EMS.name * em, (free - nodes * EMS.lowNode * em) / rows);
  const row = Math.max(share * EMS.row * em, named);
  const pitch = Math.min(share * EMS.node * em, (free - rows * row) / nodes);
  const top = margin + (free - nodes * pitch - rows * row) / 2;
  const nodesEnd = top + nodes * pitch;
  return {
    em,
    margin,
    nodeOf({ side, index }: PlacedBlock): Rect {
      const count = (side === "A" ? A : B).length;
      const middle = top + ((index + 0.5) * nodes * pitch) / count;
      const left = side === "A" ? margin : width * (1 - NODE_WIDTH);
      const half = 0.42 * pitch;
      const right = left + width * NODE_WIDTH - margin;
      return { left, right, top: middle - half, bottom: middle + half };
    },
    /** The height of the sum's line. */
    sumAt: nodesEnd + (EMS.line * em) / 2,
    timeline: {
      left: margin,
      right: width - margin,
      top: nodesEnd + EMS.line * em,
      bottom: nodesEnd + EMS.line * em + rows * row,
    } satisfies Rect,
  };
}

export type Layout = ReturnType<typeof layoutOf>;

// The sets of a pane: each constraint in its colour, what they leave feasible, and the solutions.
import { diameter, verticesOf, type Convex } from "../../math/convex";
import { convexHull } from "../../math/hull";
import { keyedCache } from "../../math/memo";
import { centroid, distance, type Vec } from "../../math/vector";
import { label, line, spot, type Graphic, type Style } from "../../plot/graphics";
import { boxKey, type Viewport } from "../../plot/viewport";
import type { Outline } from "../figure";
import { namingKey, setName, solutionName, termIds, type TermPart } from "../names";
import { anchorsAlong, anchorsWithin } from "../parts/anchors";
import { foundSet, setGraphics, visiblePart } from "../parts/kuhnTucker";
import type { Frame } from "./frame";
import { feasibleRegion, isCutOff, regionOf } from "./regions";
import { preimage } from "./termFeatures";
import { confinedTo, termKey, type Term } from "./terms";

const styleOf = ({ moment }: Frame, term: Term, part: TermPart) =>
  ({
    layer: "operators",
    role: term.side,
    subject: term.side,
    term: termIds(moment, [term], part),
  }) as const;

const isRoomy = (corners: readonly Vec[], { pixel }: Viewport) =>
  verticesOf(convexHull(corners, 12 * pixel)).length > 2;

function bodyGraphic(body: Convex, style: Style, { pixel }: Viewport): Graphic {
  const isPoint = distance(...diameter(verticesOf(body))) <= 2 * pixel;
  return {
    type: "body",
    body,
    slender: isPoint ? 5 : 2.2,
    above: isPoint ? "path" : undefined,
    ...style,
  };
}

/** The edges of a region that are the set's own. */
function borderOf({ faces }: Convex, viewport: Viewport): Vec[][] {
  const edges = faces.flatMap((face) => face.map((from, i) => [from, face[(i + 1) % face.length]]));
  if (viewport.dim === 2) return edges;
  const own = faces.filter((face) => !isCutOff(centroid(face), viewport));
  return own.flatMap((face) => face.map((from, i) => [from, face[(i + 1) % face.length]]));
}

/** The set that a term is confined to, or dashed the one that it pulls toward. */
function termSet(frame: Frame, term: Term, alone: boolean, viewport: Viewport): Graphic[] {
  const domain = confinedTo(term);
  const set = domain ?? (term.conjugate ? undefined : term.block.built.target);
  if (!set || set.faces?.length === 0) return [];
  const { body } = regionOf(set, term, viewport);
  const corners = verticesOf(body);
  if (corners.length === 0) return [];
  const style = styleOf(frame, term, domain ? "constraint" : "objective");
  // Tints that overlap would hide which part is feasible.
  const tint = frame.overlaid ? 0.025 : !domain ? 0.04 : alone ? 0.12 : 0;
  const bounded = corners.every((corner) => !isCutOff(corner, viewport));
  const look = {
    name: `set-${term.side}`,
    width: viewport.dim === 2 ? 2 : 1.5,
    fill: tint || (bounded || viewport.dim === 3 ? 0.04 : 0),
    dash: domain ? undefined : "dashed",
  } as const;
  const anchors = anchorsAlong(borderOf(body, viewport), [frame.goal.at], viewport);
  const text = frame.overlaid ? "" : setName(frame, term);
  return [
    bodyGraphic(body, { ...style, ...look }, viewport),
    ...(text
      ? [
          label(
            text,
            anchors,
            { ...style, name: `name-${term.side}`, close: corners.length > 1 },
            true,
          ),
        ]
      : []),
  ];
}

function feasibleSet(frame: Frame, constraints: readonly Term[], viewport: Viewport): Graphic[] {
  const body = frame.overlaid ? null : feasibleRegion(constraints, viewport);
  const corners = body ? verticesOf(body) : [];
  if (!body || corners.length === 0) return [];
  const role = constraints.some(({ side }) => side === "B") ? "B" : "A";
  const style = { layer: "operators", role, name: "feasible" } as const;
  const look = { fill: 0.14, width: viewport.dim === 2 ? 0 : 1.5, slender: 5 };
  const centred = isRoomy(corners, viewport);
  return [
    ...(constraints.length > 1 ? [bodyGraphic(body, { ...style, ...look }, viewport)] : []),
    ...(frame.space === "primal"
      ? [label("feasible", anchorsWithin(corners), { ...style, centred })]
      : []),
  ];
}

const remembered = keyedCache<Graphic[]>(8);

export function setsOfTerms(frame: Frame, viewport: Viewport): Graphic[] {
  const { terms, moment, goal, overlaid } = frame;
  const constraints = terms.filter(confinedTo);
  const key = `${boxKey(viewport)} ${goal.at} ${overlaid} ${namingKey(moment)} ${frame.space} ${frame.coordinates} ${terms.map(termKey)}`;
  return remembered(key, () => [
    ...feasibleSet(frame, constraints, viewport),
    ...terms.flatMap((term) => termSet(frame, term, constraints.length === 1, viewport)),
  ]);
}

/** The centres of norms, which belong to the picture also where there are no handles: in print, on a slide. */
export function centreGraphics(frame: Frame): Graphic[] {
  const sites = frame.terms.flatMap((term) => {
    const { center, kind } = term.block.operator;
    const at =
      center &&
      !term.conjugate &&
      !term.sliced &&
      term.block.dim >= frame.rows.length &&
      preimage(term, center as Vec);
    return at ? { at, kind, style: styleOf(frame, term, "objective") } : [];
  });
  // A sum of distances is the length of these spokes.
  const spoked = sites.filter(({ kind }) => kind === "l2Norm");
  return [
    ...(frame.goal.solves && spoked.length > 1 ? spoked : []).map(({ at, style }) =>
      line([frame.goal.at, at], { ...style, name: "spoke", width: 1.8 }),
    ),
    ...sites.map(({ at, kind, style }) =>
      spot(at, kind === "l2Norm" ? 5 : 3.5, { ...style, name: "centre" }),
    ),
  ];
}

/** The shadow of Z: the solutions, or the multipliers. */
export function solutionGraphics(
  frame: Frame,
  outline: Outline | null,
  viewport: Viewport,
): Graphic[] {
  const set = foundSet(frame.moment);
  if (!set) return [];
  const body = visiblePart(set, { rows: frame.rows, through: null }, outline, viewport);
  return setGraphics(body, frame.overlaid > 1 ? "" : solutionName(frame, set), viewport);
}

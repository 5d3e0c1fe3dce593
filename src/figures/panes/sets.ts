// The sets of a pane: each constraint in its colour, what they leave feasible, and the solutions.
import { section, verticesOf, type Convex } from "../../math/convex";
import type { HalfSpace } from "../../math/halfSpace";
import { keyedCache } from "../../math/memo";
import { centroid, type Vec } from "../../math/vector";
import { normOf } from "../../operators/traits";
import { breadthOf } from "../../plot/bounds";
import { label, line, spot, type Graphic, type Style } from "../../plot/graphics";
import { boxKey, grainOf, type Viewport } from "../../plot/viewport";
import type { Outline } from "../figure";
import { centerName, setName, solutionName } from "../names";
import { isFeasibility, termIds, type TermPart } from "../ownWords";
import { anchorsAlong, anchorsWithin, isRoomy } from "../parts/anchors";
import { fillsView, foundSet, setGraphics, visiblePart, Z_STYLE } from "../parts/kuhnTucker";
import { ALLOWED, constraintsApart, inwardArrows, type Constraint } from "./conflict";
import type { CoordinateFrame } from "./frame";
import { centreIn } from "./grips";
import { feasibleRegion, isCutOff, regionOf } from "./regions";
import { confinedTo, termKey, type PaneTerm } from "./terms";

const styleOf = ({ moment }: CoordinateFrame, term: PaneTerm, part: TermPart) =>
  ({
    layer: "operators",
    role: term.side,
    subject: term.side,
    term: termIds(moment, [term], part),
  }) as const;

function bodyGraphic(body: Convex, style: Style, { pixel }: Viewport): Graphic {
  const isPoint = breadthOf(verticesOf(body)) <= 2 * pixel;
  return {
    type: "body",
    body,
    slender: isPoint ? 5 : 2.2,
    above: isPoint ? "path" : undefined,
    ...style,
  };
}

/** A small picture has room only for names this short. */
const BRIEF = 16;

const closedLines = (faces: Convex["faces"]) => faces.map((face) => [...face, face[0]]);

/** In space, whole walls would hide each other. Each shows only as its face of the feasible set. */
const wallFaces = (cuts: readonly HalfSpace[], feasible: Convex, viewport: Viewport) =>
  closedLines(cuts.flatMap((cut) => section(feasible, cut, grainOf(viewport)).faces));

/**
 * The set that a term is confined to, or dashed the one that it pulls toward. `feasible` is what
 * several constraints leave, and null where this is the only one.
 */
function termSet(
  frame: CoordinateFrame,
  term: PaneTerm,
  feasible: Convex | null,
  viewport: Viewport,
): Graphic[] {
  const domain = confinedTo(term);
  const set = domain ?? (term.conjugate ? undefined : term.block.built.target);
  if (!set || set.faces?.length === 0) return [];
  const { body, cuts } = regionOf(set, term, viewport);
  const corners = verticesOf(body);
  if (corners.length === 0) return [];
  const style = styleOf(frame, term, domain ? "constraint" : "objective");
  const look = { ...style, name: `set-${term.side}`, width: viewport.dim === 2 ? 2 : 1.5 };
  const text = frame.overlaid ? "" : setName(frame, term);
  const minor = frame.space === "dual" || viewport.dim === 3 || text.length > BRIEF;
  const sourceMap = { ...style, name: `name-${term.side}`, close: corners.length > 1, minor };
  const named = (border: Vec[][]) =>
    label(text, anchorsAlong(border, [viewport.camera.center], viewport), sourceMap, true);
  const bounded = corners.every((corner) => !isCutOff(corner, viewport));
  if (viewport.dim === 3 && domain?.faces && body.solid && !bounded && feasible?.faces.length) {
    const lines = wallFaces(cuts, feasible, viewport);
    return [{ type: "lines", lines, ...look, width: 1 }, named(lines)];
  }
  // Tints that overlap would hide which part is feasible.
  const faint = !domain || bounded || viewport.dim === 3 ? 0.04 : 0;
  const fill = frame.overlaid
    ? 0.025
    : domain && !feasible && !isAllSolutions(frame)
      ? 0.12
      : faint;
  const own = body.solid
    ? body.faces.filter((face) => !isCutOff(centroid(face), viewport))
    : body.faces;
  return [
    bodyGraphic(body, { ...look, fill, dash: domain ? undefined : "dashed" }, viewport),
    named(closedLines(own)),
  ];
}

const MOST_ARROWS = 6;

/** A constraint where nothing meets them all: its own side, tinted and pointed into. */
function allowedSide(
  frame: CoordinateFrame,
  { term, text }: Constraint,
  viewport: Viewport,
): Graphic[] {
  const set = confinedTo(term);
  if (!set) return [];
  const { body, cuts } = regionOf(set, term, viewport);
  if (body.faces.length === 0) return [];
  const style = styleOf(frame, term, "constraint");
  const look = { ...style, name: `set-${term.side}`, width: 2, fill: ALLOWED.fill };
  const hasInside = viewport.dim === 2 && verticesOf(body).length > 2;
  const own = body.faces.filter((face) => !body.solid || !isCutOff(centroid(face), viewport));
  const places = anchorsAlong(closedLines(own), [], viewport);
  // In space a wall's rim lies on the cube, where an arrow would be cut off.
  const roots = body.solid
    ? own.map(centroid).filter((_, i) => i % Math.ceil(own.length / MOST_ARROWS) === 0)
    : places.filter((_, i) => hasInside && i % Math.ceil(places.length / MOST_ARROWS) === 0);
  return [
    bodyGraphic(body, look, viewport),
    inwardArrows(roots, cuts, style, viewport),
    label(
      text,
      anchorsAlong(closedLines(own), [viewport.camera.center], viewport),
      { ...style, name: `name-${term.side}`, close: places.length > 1 },
      true,
    ),
  ];
}

const isAllSolutions = ({ moment, space, held }: CoordinateFrame) =>
  space === "primal" &&
  !held &&
  isFeasibility(moment.system) &&
  moment.view.layers["kuhn-tucker"] &&
  moment.verdict?.status !== "unresolved";

function feasibleSet(
  frame: CoordinateFrame,
  constraints: readonly PaneTerm[],
  body: Convex | null,
  viewport: Viewport,
): Graphic[] {
  const corners = body ? verticesOf(body) : [];
  if (!body || corners.length === 0) return [];
  // The feasible set is then the shadow of Z, which is drawn with Z's colour and name.
  if (isAllSolutions(frame)) return [];
  const role = constraints.some(({ side }) => side === "B") ? "B" : "A";
  const style = { layer: "operators", role, name: "feasible" } as const;
  const look = { fill: 0.14, width: viewport.dim === 2 ? 0 : 1.5, slender: 5 };
  const centred = isRoomy(corners, viewport);
  return [
    ...(constraints.length > 1 ? [bodyGraphic(body, { ...style, ...look }, viewport)] : []),
    ...(frame.space === "primal"
      ? [
          label(frame.held ? "feasible in this slice" : "feasible", anchorsWithin(corners), {
            ...style,
            centred,
          }),
        ]
      : []),
  ];
}

const remembered = keyedCache<Graphic[]>(60);

/** Caches the graphics that a drag does not change, so that the page does not paint them again. */
export function setsOfTerms(frame: CoordinateFrame, viewport: Viewport): Graphic[] {
  const { terms, moment, space, overlaid } = frame;
  const constraints = terms.filter(confinedTo);
  const key = `${boxKey(viewport)} ${space} ${overlaid} ${isAllSolutions(frame)} ${constraints.length}`;
  const all = constraints.map(termKey);
  const body = overlaid ? null : feasibleRegion(constraints, viewport);
  const shared = constraints.length > 1 ? body : null;
  const keyOf = (term: PaneTerm) =>
    `${key} ${termKey(term)} ${setName(frame, term)} ${termIds(moment, [term], "operator")} ${viewport.dim === 3 && all}`;
  // If there is a solution, the feasible set is not empty: it only lies outside the viewport.
  const conflicts = space === "primal" && body?.faces.length === 0 && !frame.goal.solves;
  return [
    ...(conflicts
      ? constraintsApart(frame).flatMap((each) => allowedSide(frame, each, viewport))
      : remembered(`${key} ${!frame.held} all of ${all}`, () =>
          feasibleSet(frame, constraints, body, viewport),
        )),
    ...terms
      .filter((term) => (confinedTo(term) ? !conflicts : term.block.built.target))
      .flatMap((term) => remembered(keyOf(term), () => termSet(frame, term, shared, viewport))),
  ];
}

/** The centres of norms, which belong to the picture also where there are no handles: in print, on a slide. */
export function centreGraphics(frame: CoordinateFrame): Graphic[] {
  const sites = frame.terms.flatMap((term) => {
    const isDistance = normOf(term.block.operator)?.order === 2;
    const at = centreIn(term);
    return at
      ? { at, isDistance, text: centerName(frame, term), style: styleOf(frame, term, "objective") }
      : [];
  });
  // A sum of distances is the total length of these lines to the centres.
  const spoked = sites.filter(({ isDistance }) => isDistance);
  return [
    ...(frame.goal.solves && spoked.length > 1 ? spoked : []).map(({ at, style }) =>
      line([frame.goal.at, at], { ...style, name: "spoke", width: 1.8 }),
    ),
    ...sites.flatMap(({ at, isDistance, text, style }) => [
      spot(at, isDistance ? 5 : 3.5, { ...style, name: "centre" }),
      label(at.length < 3 ? text : "", [at], { ...style, optional: true }, true),
    ]),
  ];
}

/** The shadow of Z: the solutions, or the multipliers. */
export function solutionGraphics(
  frame: CoordinateFrame,
  outline: Outline | null,
  viewport: Viewport,
): Graphic[] {
  const set = foundSet(frame.moment);
  if (!set) return [];
  const body = visiblePart(set, { rows: frame.rows, through: null }, outline, viewport);
  const text = solutionName(frame, set, !!body && fillsView(body, viewport));
  // The sets are cut where the other coordinates are held, and a solution need not lie in that flat.
  const isOff = frame.held && !set.unique[frame.space === "dual" ? "v" : "x"];
  if (!isOff || !body || frame.overlaid || fillsView(body, viewport))
    return setGraphics(body, frame.overlaid > 1 ? "" : text, viewport);
  const corners = verticesOf(body);
  const shadow = `shadow of ${frame.space === "image" ? "" : "the "}${text}`;
  return setGraphics(body, shadow, viewport).map((graphic) => {
    if (graphic.type !== "body") return graphic;
    return corners.length === 1
      ? spot(corners[0], 7, { ...Z_STYLE, name: "Z", above: "path", width: 2.6 }, true)
      : { ...graphic, dash: "dashed", fill: 0.06, slender: 3 };
  });
}

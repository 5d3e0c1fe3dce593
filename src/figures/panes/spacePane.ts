// Two or three coordinates of x, of v* or of Lx: a shadow of the whole space.

import { diameter } from "../../math/convex";
import { apply, invert } from "../../math/matrix";
import { add, axis, distance, filled, pick, range, replaced, type Vec } from "../../math/vector";
import { setPick } from "../../problem/edit";
import {
  coordinateNames,
  isPicking,
  revealed,
  type Figure,
  type Moment,
  type Outline,
} from "../figure";
import { pointAt, stepAt, type Step } from "../../solver/run";
import { dropLines } from "../wholeSpace";
import { foundSet, landmarksOfZ, setShapes, visiblePart } from "../parts/kuhnTucker";
import { comparisonShapes, pathShapes, coursesOf } from "../parts/paths";
import { POINT_OF, resolventShapes } from "../parts/resolvents";
import { iterateShapes, startHandle, witnessParts, type Lift } from "../parts/step";
import { combine, dot as speck, label, line, type Scene } from "../../plot/shapes";
import type { Viewport } from "../../plot/viewport";
import { fieldShapes } from "./fields";
import { regionShapes } from "./regions";
import { termsOf, type Space } from "./terms";
import { termHandles, extentOf } from "./termFeatures";

export interface Pane {
  id: string;
  title: string;
  space: Space;
  /** Coordinates of x or v*: one group, or several that are overlaid. */
  groups: readonly Vec[];
}

const LETTER = { primal: "x", dual: "v*", image: "Lx" };

/** One group of coordinates: what moves in it, and what it needs of the camera. */
function groupView(moment: Moment, { space, groups }: Pane, index: number) {
  const { system, step, run } = moment;
  const group = groups[index];
  const inZ = space === "primal" ? group : group.map((k) => system.p + k);
  const imageOf = (x: Vec) => pick(apply(system.L, x), group);
  const toView = (z: Vec) => (space === "image" ? imageOf(z.slice(0, system.p)) : pick(z, inZ));
  const lift: Lift = (z, to) => replaced(z, inZ, to);
  const terms = termsOf(system, step, space, group, groups.length === 1);
  const ownSide = space === "primal" ? "A" : "B";
  const ownPoint = ({ a, b, bStar }: Step) =>
    pick({ primal: a, dual: bStar, image: b }[space], group);
  const own = ownPoint(step);
  const inverse = space === "primal" && group.length === system.p ? invert(system.L) : null;
  const overlaid = groups.length > 1;
  const block = groups.length > 1 ? `${index + 1},` : "";
  const indexed = (letter: string, n = step.n) => `$${letter}_{${block}${n}}$`;
  const rows =
    space === "image"
      ? group.map((k) => [...system.L[k], ...filled(system.q)])
      : inZ.map((i) => axis(system.dim, i));
  const sight = { rows, through: null };
  const set = foundSet(moment);
  const gripsOfTerms = terms.flatMap((term) => termHandles(moment, term));
  const argument = pick(add([...step.a, ...step.b], [...step.aStar, ...step.bStar]), inZ);

  /** The other resolvent's point, where L carries it into this space. */
  function guest() {
    if (space === "image")
      return resolventShapes(moment, "A", null, imageOf(step.a), indexed("La"));

    if (!inverse) return [];
    const point = apply(inverse, step.b);
    return resolventShapes(
      moment,
      "B",
      step.x,
      point,
      distance(point, step.b) === 0 ? indexed("b") : indexed("L^{−1}b"),
    );
  }

  function levels(viewport: Viewport): Partial<Scene> {
    if (!moment.view.layers["level-curves"] || overlaid) return {};
    const shapes = fieldShapes(system.key, space, terms, set && toView(set.anchor), viewport);
    const curves = shapes.some(
      (shape) => shape.type === "lines" && !shape.arrows && shape.lines.length > 0,
    );
    return {
      shapes,
      remark: curves && viewport.dim === 3 ? "Level curves at one height." : undefined,
    };
  }

  function pickParts(): Partial<Scene> {
    if (!isPicking(moment)) return {};
    const point = POINT_OF[ownSide];
    const style = { layer: "construction", role: ownSide, subject: point } as const;
    return {
      shapes: [
        line([argument, own], { ...style, dash: "dotted" }),
        label(`$${point} + ${point}*$`, [argument], style, true),
      ],
      handles: [
        {
          name: `Pick ${point}${block.slice(0, -1)}`,
          at: argument,
          role: ownSide,
          look: "halo",
          move: (to, snap) => setPick(inZ, snap(to)),
        },
      ],
    };
  }

  const focus = [toView(step.z), toView(step.next), own, ...(isPicking(moment) ? [argument] : [])];
  const first = stepAt(run, 0);
  const course = [...coursesOf(moment), ...landmarksOfZ(moment)].map(toView);
  // What is far larger than the path would leave the path a speck.
  const reach = 3 * distance(...diameter([...course, ownPoint(first)]));
  const features = [
    ...gripsOfTerms.map(({ at }) => at),
    ...terms.filter(({ sliced }) => !sliced).flatMap(extentOf),
    ...(inverse ? [apply(inverse, first.b)] : []),
  ];
  const nearby = features.filter((point) => distance(point, course[0]) <= Math.max(reach, 6));
  return {
    sight,
    focus,
    sliced: terms.some((term) => term.sliced),
    overview: [...course, ownPoint(first), ...nearby, ...(isPicking(moment) ? focus : [])],
    draw: (viewport: Viewport, outline: Outline | null) =>
      combine(
        levels(viewport),
        terms
          .flatMap((term) =>
            regionShapes(
              system,
              term,
              term.side !== ownSide,
              toView(pointAt(run, run.iterations)),
              viewport,
            ),
          )
          .flatMap((shape) =>
            !overlaid ? shape : shape.type === "label" ? [] : { ...shape, fill: 0.025 },
          ),
        setShapes(
          set && visiblePart(set, sight, outline, viewport),
          index > 0 ? "" : "shadow of $Z$",
          viewport,
        ),
        comparisonShapes(moment, toView),
        pathShapes(moment, toView),
        resolventShapes(
          moment,
          ownSide,
          toView(step.z),
          own,
          overlaid ? "" : indexed({ primal: "a", dual: "b*", image: "b" }[space]),
        ),
        guest(),
        iterateShapes(moment, toView, (n) =>
          overlaid && n > step.n ? "" : indexed(LETTER[space], n),
        ),
        dropLines(
          [toView(step.z), ...(revealed(moment, 4) === 1 ? [toView(step.next)] : [])],
          viewport,
        ),
        // A centre belongs to the picture too, where there are no handles: in print, on a slide.
        gripsOfTerms
          .filter(({ name }) => name.endsWith("centre"))
          .map(({ at, role }) => speck(at, 3.5, { layer: "operators", role })),
        { handles: gripsOfTerms },
        space === "image" || index > 0 ? {} : witnessParts(moment, toView, lift, viewport, false),
        space === "image"
          ? {}
          : {
              handles: [
                startHandle(moment, toView, lift, `Start ${LETTER[space]}${block.slice(0, -1)}`),
              ],
            },
        pickParts(),
      ),
  };
}

export function spacePane(moment: Moment, pane: Pane): Figure {
  const { system } = moment;
  const { id, title, space, groups } = pane;
  const views = groups.map((_, index) => groupView(moment, pane, index));
  const names = coordinateNames(system);
  const axisName = (k: number) =>
    space === "image" ? `$Lx(${k + 1})$` : names[k + (space === "dual" ? system.p : 0)];
  const shadow =
    space === "image" ? "Where $B$ acts." : groups.length > 1 ? "Shadows, overlaid." : "A shadow.";
  return {
    id,
    title,
    nature: views.some(({ sliced }) => sliced) ? `${shadow} Other blocks held still.` : shadow,
    dim: groups[0].length as 2 | 3,
    axes:
      groups.length > 1
        ? range(3, 1).map((i) => `$${LETTER[space]}_k(${i})$`)
        : groups[0].map(axisName),
    defaultCamera: "fit",
    overview: views.flatMap(({ overview }) => overview),
    focus: views.flatMap(({ focus }) => focus),
    sights: views.map(({ sight }) => sight),
    draw: (viewport, outlines) =>
      combine(...views.map((view, index) => view.draw(viewport, outlines[index] ?? null))),
  };
}

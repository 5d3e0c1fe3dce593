// Reading what a figure draws.
import { exampleNamed } from "../content/examples";
import { figureOf } from "../figures/figureOf";
import { stillMoment, stillOf } from "../figures/still";
import { readDocument } from "../formats/readDocument";
import { verticesOf } from "../math/convex";
import { keyedCache } from "../math/memo";

export const SIZE = { width: 700, height: 520 };

export const momentOf = (file) => stillMoment(readDocument(file));
const examples = keyedCache(64);
export const example = (id, changes = {}) =>
  examples(id + JSON.stringify(changes), () => momentOf({ ...exampleNamed(id).file, ...changes }));
export const drawn = (moment, id, size = SIZE) => stillOf(moment, figureOf(moment, id), size);

export const withView = (moment, view) => ({ ...moment, view: { ...moment.view, ...view } });
export const withLayers = (moment, layers) =>
  withView(moment, { layers: { ...moment.view.layers, ...layers } });

export const allNamed = ({ sketch }, name) =>
  sketch.graphics.filter((graphic) => graphic.name === name && graphic.type !== "label");
export const named = (still, name) => allNamed(still, name)[0];

/** A graphic's points, in the figure's own coordinates. */
export const pointsOf = ({ at, points, lines, body }) =>
  at ? [at] : (points ?? lines?.flat() ?? verticesOf(body));

/** The least and the greatest of one coordinate. */
export const extent = (graphic, i) =>
  [Math.min, Math.max].map((end) => end(...pointsOf(graphic).map((point) => point[i])));

/** The labels that found a place. */
export const labelsOf = ({ drawing }) =>
  drawing.marks.filter(({ layer }) => layer === "labels").map(({ markup }) => markup);

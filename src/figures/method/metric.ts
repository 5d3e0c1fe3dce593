// The points that are as far from a point of Z as the iterate is, in the method's own metric. They
// form an ellipse while the metric is a norm, two lines where it degenerates, and a hyperbola beyond.
import { eigenpairs, type Matrix } from "../../math/matrix";
import { addScaled, distance, dot, range, sub, type Vec } from "../../math/vector";
import { gramOf, metricFor } from "../../methods/metric";
import { label, type Graphic, type Style } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { revealed, type Moment } from "../figure";
import { anchorsAlong } from "../parts/anchors";
import { planOf } from "./plan";

export const hasMetric = ({ run }: Pick<Moment, "run">): boolean => !!planOf(run)?.method.metric;

const SAMPLES = 80;
/** The iterate's own curve is often too large to be seen whole, so smaller ones show its shape. */
const NESTED = 3;
/** An eigenvalue below this share of the largest is 0 but for rounding. */
const FLAT = 1e-12;

/** The visible part of {center + d : ⟨d, Gd⟩ = level}, as lines. */
export function conicLines(gram: Matrix, level: number, center: Vec, viewport: Viewport): Vec[][] {
  const sign = level < 0 ? -1 : 1;
  const [steep, gentle] = eigenpairs(gram.map((row) => row.map((entry) => sign * entry))).toSorted(
    (a, b) => b.value - a.value,
  );
  if (!(steep.value > 0)) return [];
  const height = sign * level;
  const bend = Math.abs(gentle.value) > FLAT * steep.value ? gentle.value : 0;
  // Each branch is a graph over the gentle axis. An ellipse's two meet at the ends of that axis.
  const end = bend > 0 ? Math.sqrt(height / bend) : Infinity;
  const middle = dot(sub(viewport.camera.center, center), gentle.vector);
  const reach = distance(viewport.high, viewport.camera.center);
  const [from, to] = [Math.max(-end, middle - reach), Math.min(end, middle + reach)];
  if (!(from < to)) return [];
  return [1, -1].map((side) =>
    range(SAMPLES + 1).map((i) => {
      // The samples crowd toward the ends, where an ellipse turns.
      const along = from + ((to - from) * (1 - Math.cos((Math.PI * i) / SAMPLES))) / 2;
      const across = Math.sqrt(Math.max(0, (height - bend * along * along) / steep.value));
      return addScaled(addScaled(center, along, gentle.vector), side * across, steep.vector);
    }),
  );
}

function shapeName(gram: Matrix): string {
  const [least, most] = eigenpairs(gram)
    .map(({ value }) => value)
    .sort((a, b) => a - b);
  if (least > FLAT * most) return "equally far, in the method's metric";
  return least < -FLAT * most ? "the metric is no norm" : "equally far, in a degenerate metric";
}

/** In the plane along `basis` that holds `point`, which the figure shows at `center`. */
export function metricCurves(
  moment: Moment,
  point: Vec,
  center: Vec,
  basis: readonly Vec[],
  viewport: Viewport,
): Graphic[] {
  const { run, step, system, view } = moment;
  const method = planOf(run)?.method;
  const metric = method?.metric && view.layers.construction && metricFor(method, system);
  if (!metric) return [];
  const squared = (difference: Vec) => metric(difference, step.parameters, step.n);
  const gram = gramOf(squared, basis);
  if (!gram.flat().every(Number.isFinite)) return [];
  const style: Style = { layer: "fejer-circles", role: "Z", subject: "Z" };
  const through = (z: Vec) => conicLines(gram, squared(sub(z, point)), center, viewport);
  const before = through(step.z);
  const after = revealed(moment, 4) === 1 ? through(step.next) : [];
  const level = squared(sub(step.z, point));
  const within = range(NESTED, 1).flatMap((k) =>
    conicLines(gram, level / 9 ** k, center, viewport),
  );
  return [
    { type: "lines", lines: within, ...style, name: "metric-within", width: 1, opacity: 0.25 },
    { type: "lines", lines: before, ...style, name: "metric-before", width: 1.3, dash: "dashed" },
    { type: "lines", lines: after, ...style, name: "metric-after", width: 1.3, opacity: 0.7 },
    label(
      shapeName(gram),
      anchorsAlong(before, [center], viewport),
      { ...style, minor: true },
      true,
    ),
  ];
}

// The pictures of a frame, which the page and the lesson both show.
import { memo, useLayoutEffect, useMemo, useRef, type ReactNode } from "react";
import { signalCurve, signalViewport } from "../../figures/realSize/signal";
import { hasStep, planeCamera, planeSketch } from "../../figures/realSize/stepPlane";
import { count, numeral } from "../../math/numerals";
import type { Drawing } from "../../plot/drawing";
import { label, line, type Graphic } from "../../plot/graphics";
import { layOut } from "../../plot/layout";
import { spoken } from "../../plot/markup";
import { viewportOf, type Size, type Viewport } from "../../plot/viewport";
import type { Frame, Shown } from "../../restoration/session";
import type { Pixels } from "../../restoration/views";
import { ChartAt } from "../chart/Chart";
import type { Series } from "../chart/series";
import { MathText } from "../common/MathText";
import { DrawingLayers } from "../common/SvgNodes";
import { useSize } from "../common/useSize";
import type { Units } from "./ownData";
import "./realSize.css";

/** The title and the remark are in the page's markup. */
export function Pane(props: {
  title: string;
  remark?: string;
  tools?: ReactNode;
  children: ReactNode;
}) {
  const { title, remark = "", tools, children } = props;
  return (
    <figure className="pane" aria-label={spoken(title)}>
      <figcaption>
        <p title={spoken(remark)}>
          <strong>
            <MathText>{title}</MathText>.{" "}
          </strong>
          <MathText>{remark}</MathText>
        </p>
        {tools && <div className="pane-tools">{tools}</div>}
      </figcaption>
      {children}
    </figure>
  );
}

export const Raster = memo(function Raster({
  pixels,
  width,
  height,
  name,
}: Size & { pixels: Shown; name: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    canvas.current
      ?.getContext("2d")
      ?.putImageData(new ImageData(pixels as Pixels, width, height), 0, 0);
  }, [pixels, width, height]);
  return (
    <div className="raster">
      <canvas ref={canvas} width={width} height={height} role="img" aria-label={name} />
    </div>
  );
});

function Drawn({ name, draw }: { name: string; draw(size: Size): Drawing }) {
  const [size, ref] = useSize();
  return (
    <div ref={ref} className="canvas still">
      {size && (
        <svg {...size} role="img" aria-label={name}>
          <DrawingLayers drawing={draw(size)} />
        </svg>
      )}
    </div>
  );
}

function signalDrawing(graphics: Graphic[], viewport: Viewport, name: string): Drawing {
  const sketch = { order: ["grid", "curves", "labels"], graphics, handles: [] };
  return layOut(sketch, viewport, { axes: [{ name: "$i$" }, { name }], layers: {}, zoom: 1 });
}

export const SignalPlot = memo(function SignalPlot(props: {
  data: Shown;
  x: Shown;
  exact?: Float64Array;
  units: Units;
}) {
  const { exact, units } = props;
  const [data, x] = [props.data, props.x] as Float64Array[];
  const height = (value: number) => units.low + value * units.span;
  const extent = useMemo(
    () => [data.reduce((a, b) => Math.min(a, b), 0), data.reduce((a, b) => Math.max(a, b), 1)],
    [data],
  );
  const draw = (size: Size) => {
    const viewport = signalViewport(data.length, extent.map(height), size);
    const layer = "curves";
    const curves = [
      signalCurve(data, height, viewport, {
        layer,
        name: "data",
        role: "muted",
        width: 1,
        opacity: 0.45,
      }),
      exact &&
        signalCurve(exact, height, viewport, {
          layer,
          name: "exact",
          role: "Z",
          width: 5,
          opacity: 0.4,
        }),
      signalCurve(x, height, viewport, { layer, name: "iterate", role: "ink", width: 1.5 }),
    ];
    return signalDrawing(
      curves.filter((curve) => !!curve),
      viewport,
      "$x$",
    );
  };
  return (
    <Drawn name="The data, the iterate and the exact solution, sample by sample" draw={draw} />
  );
});

export const MultiplierPlot = memo(function MultiplierPlot({
  v,
  weight,
}: {
  v: Shown;
  weight: number;
}) {
  const draw = (size: Size) => {
    const viewport = signalViewport(v.length + 1, [-1.15 * weight, 1.15 * weight], size);
    const style = { layer: "curves", role: "B" } as const;
    const bounds = [1, -1].flatMap((sign) => {
      const at = (share: number) => [1 + share * v.length, sign * weight];
      return [
        line([at(0), at(1)], {
          ...style,
          name: sign > 0 ? "upper" : "lower",
          width: 1,
          dash: "dashed",
        }),
        label(
          sign > 0 ? "$w$" : "$−w$",
          [0.03, 0.5, 0.95].map(at),
          { ...style, optional: true },
          true,
        ),
      ];
    });
    const curve = signalCurve(
      v as Float64Array,
      (value) => value,
      viewport,
      { ...style, name: "multipliers" },
      0.5,
    );
    return signalDrawing([...bounds, curve], viewport, "$v*$");
  };
  return <Drawn name="The multipliers between their bounds, sample by sample" draw={draw} />;
});

export const StepPlanePlot = memo(function StepPlanePlot({
  plane,
  reference,
  whole,
}: Pick<Frame, "plane" | "reference"> & { whole: boolean }) {
  if (!hasStep(plane))
    return <p className="hint ended">The run has ended: there is no step {count(plane.n)}.</p>;
  const name = reference?.gap === null ? "exact solution" : "reference solution";
  const draw = (size: Size) => {
    const viewport = viewportOf(planeCamera(plane, size, whole), size);
    return layOut(planeSketch(plane, name, viewport), viewport, {
      axes: null,
      layers: {},
      zoom: 1,
    });
  };
  return (
    <Drawn
      name={`Step ${plane.n} meets its half-space at a right angle, ${numeral(plane.delta, 3)} away`}
      draw={draw}
    />
  );
});

type Gaps = Pick<Frame, "gaps" | "rivalGaps" | "n" | "gap">;

export const GapChart = memo(function GapChart({
  gaps,
  rivalGaps,
  n,
  gap,
  goTo,
}: Gaps & { goTo(n: number): void }) {
  const latest = (points: Gaps["gaps"]) => points.findLast(([at]) => at <= n)?.[1] ?? NaN;
  const series: Series[] = [
    { name: "own", label: "This method", role: "ink", pace: 1, points: gaps, valueAt: () => gap },
    {
      name: "chambollePock",
      label: "Chambolle–Pock",
      role: "other1",
      dash: "dashed",
      pace: 1,
      points: rivalGaps,
      ...((rivalGaps.at(-1)?.[0] ?? 0) > n && { valueAt: () => latest(rivalGaps) }),
    },
  ];
  return (
    <div className="charts">
      <ChartAt
        label="The relative duality gap against the step, on a logarithmic axis"
        logarithmic
        {...{ series, n, goTo }}
      />
    </div>
  );
});

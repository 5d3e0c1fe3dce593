// The pictures of a frame, which the page and the lesson both show.
import { memo, useLayoutEffect, useMemo, useRef, type ReactNode } from "react";
import { multiplierFigure, signalFigure, type Units } from "../../figures/realSize/signal";
import { hasStep, planeCamera, planeSketch } from "../../figures/realSize/stepPlane";
import { RIVAL_LOOKS } from "../../figures/rivalLooks";
import { numeral } from "../../math/numerals";
import type { Drawing } from "../../plot/drawing";
import { layOut } from "../../plot/layout";
import { spoken } from "../../plot/markup";
import { viewportOf, type Size } from "../../plot/viewport";
import type { RestorationFrame, Shown } from "../../restoration/session";
import type { Pixels } from "../../restoration/views";
import { ChartAt } from "../chart/Chart";
import type { Series } from "../chart/series";
import { MathText } from "../common/MathText";
import { DrawingLayers } from "../common/SvgNodes";
import { useSize } from "../common/useSize";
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

/** What seldom changes is `backdrop`, which the browser then need not paint again. */
function Drawn(props: { name: string; backdrop?(size: Size): Drawing; draw(size: Size): Drawing }) {
  const { name, backdrop, draw } = props;
  const [size, ref] = useSize();
  const behind = useMemo(
    () =>
      size &&
      backdrop && (
        <svg {...size} className="backdrop" aria-hidden>
          <DrawingLayers drawing={backdrop(size)} />
        </svg>
      ),
    [size, backdrop],
  );
  return (
    <div ref={ref} className="canvas still">
      {behind}
      {size && (
        <svg {...size} role="img" aria-label={name}>
          <DrawingLayers drawing={draw(size)} />
        </svg>
      )}
    </div>
  );
}

export const SignalPlot = memo(function SignalPlot(props: {
  data: Shown;
  x: Shown;
  exact?: Float64Array;
  units: Units;
}) {
  const { data, x, exact, units } = props;
  const { backdrop, curves } = useMemo(
    () => signalFigure(data as Float64Array, units),
    [data, units],
  );
  return (
    <Drawn
      name="The data, the iterate and the exact solution, sample by sample"
      backdrop={backdrop}
      draw={(size) => curves(x as Float64Array, exact, size)}
    />
  );
});

export const MultiplierPlot = memo(function MultiplierPlot({
  v,
  weight,
}: {
  v: Shown;
  weight: number;
}) {
  const { length } = v;
  const { backdrop, curve } = useMemo(() => multiplierFigure(length), [length]);
  return (
    <Drawn
      name="The multipliers between their bounds, sample by sample"
      backdrop={backdrop}
      draw={(size) => curve(v as Float64Array, weight, size)}
    />
  );
});

export const StepPlanePlot = memo(function StepPlanePlot({
  plane,
  reference,
  whole,
  goBack,
}: Pick<RestorationFrame, "plane" | "reference"> & { whole: boolean; goBack?: () => void }) {
  if (!hasStep(plane))
    return (
      <p className="hint ended">
        The run ends here, so it takes no further step.{" "}
        {goBack && (
          <button className="link" onClick={goBack}>
            Show the step before
          </button>
        )}
      </p>
    );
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

type Gaps = Pick<RestorationFrame, "gaps" | "rivalGaps" | "n" | "gap">;

export const GapChart = memo(function GapChart({
  gaps,
  rivalGaps,
  n,
  gap,
  goTo,
  aim,
}: Gaps & { goTo(n: number): void; aim?: number }) {
  const series: Series[] = [
    { name: "own", label: "This method", role: "ink", points: gaps, valueAt: () => gap },
    {
      name: "chambollePock",
      label: "Chambolle–Pock",
      ...RIVAL_LOOKS.chambollePock,

      points: rivalGaps,
    },
  ];
  if (aim)
    series.push({
      name: "aim",
      label: "Your aim",
      role: "Z",
      dash: "dotted",

      points: [
        [0, aim],
        [n, aim],
      ],
    });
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

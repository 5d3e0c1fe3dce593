import { useEffect, useState, type ReactNode } from "react";
import type { Units } from "../../figures/realSize/signal";
import { count } from "../../math/numerals";
import type { RestorationFrame } from "../../restoration/session";
import type { Lab } from "../../state/lab";
import { goToStep, isCaughtUp } from "../../state/restoration";
import { IconButton } from "../common/Icon";
import { useSize } from "../common/useSize";
import { useLab, useOwnData, useRestoration } from "../lab";
import { PLAIN_UNITS } from "./ownData";
import { GapChart, MultiplierPlot, Pane, Raster, SignalPlot, StepPlanePlot } from "./panes";

const goBack = (lab: Lab) =>
  goToStep(lab.realSize.restoration, (lab.realSize.restoration.getState().frame?.n ?? 1) - 1);

/** Below this size, in pixels, the panes take turns. */
const ROOMY = { width: 620, height: 400 };

interface PaneContent {
  tab: string;
  title: string;
  remark: string;
  tools?: ReactNode;
  content: ReactNode;
}

const goTo = (lab: Lab, n: number) => goToStep(lab.realSize.restoration, n);

function dataViews(frame: RestorationFrame, units: Units): PaneContent[] {
  const { settings, width, height, n, data, x, v, reference } = frame;
  const multipliers = { tab: "Multipliers", title: "The multipliers" };
  if (settings.subject === "signal")
    return [
      {
        tab: "Signal",
        title: "The signal",
        remark: `The data in grey, $x_{${n}}$ over them, and the exact solution in green.`,
        content: <SignalPlot {...{ data, x, units }} exact={reference?.x} />,
      },
      {
        ...multipliers,
        remark: "A solution jumps only where they touch the dashed lines, at $±w$.",
        content: <MultiplierPlot v={v} weight={settings.weight} />,
      },
    ];
  const raster = (pixels: RestorationFrame["x"], name: string) => (
    <Raster {...{ pixels, width, height, name }} />
  );
  return [
    {
      tab: "Data",
      title: "The data",
      remark: `$f$, with ${width} × ${height} pixels.`,
      content: raster(data, "The damaged image"),
    },
    {
      tab: "Iterate",
      title: "The iterate",
      remark: `$x_{${n}}$, which started as the data.`,
      content: raster(x, "The image as restored so far"),
    },
    {
      ...multipliers,
      remark: `${settings.subject === "blurred" ? "Those of $∇x$: light" : "Light"} where they point right and down.`,
      content: raster(v, "Each pixel's two multipliers, shown as shading"),
    },
  ];
}

function methodViews(
  lab: Lab,
  { p, q, plane, reference, gaps, rivalGaps, n, gap, settings }: RestorationFrame,
  units: Units,
  whole: boolean,
  setWhole: (whole: boolean) => void,
): PaneContent[] {
  const shrunk =
    settings.subject === "signal" && units !== PLAIN_UNITS
      ? ", for data scaled to a range of 1"
      : "";
  const scaled = settings.balance === 1 ? "" : `, with $v*$ times the balance`;
  return [
    {
      tab: "Step",
      title: "The step",
      remark: `True lengths in ${count(p + q)} dimensions${shrunk}${scaled}.`,
      tools: (
        <button
          aria-pressed={whole}
          title="Keep the reference solution in view"
          onClick={() => setWhole(!whole)}
        >
          Fit
        </button>
      ),
      content: (
        <StepPlanePlot
          {...{ plane, reference, whole }}
          goBack={n > 0 ? () => goBack(lab) : undefined}
        />
      ),
    },
    {
      tab: "Gap",
      title: "The duality gap",
      remark: "Relative to the objective, by step.",
      content: <GapChart {...{ gaps, rivalGaps, n, gap, goTo: (n) => goTo(lab, n) }} />,
    },
  ];
}

/** The value, one frame of the screen later. The two rows of panes take turns that way. */
function useLater<Value>(value: Value): Value {
  const [later, setLater] = useState(value);
  useEffect(() => {
    // Not called off by a newer value, or a slow screen would never catch up.
    requestAnimationFrame(() => setLater(value));
  }, [value]);
  return later;
}

export function RestorationStage() {
  const lab = useLab();
  const [size, ref] = useSize();
  const frame = useRestoration((state) => state.frame);
  const later = useLater(frame);
  const units = useOwnData(({ signal }) => signal?.units ?? PLAIN_UNITS);
  const [chosen, choose] = useState<string | null>(null);
  const [whole, setWhole] = useState(false);
  const rows = frame
    ? [dataViews(frame, units), methodViews(lab, later ?? frame, units, whole, setWhole)]
    : [];
  const views = rows.flat();
  const small = !!size && (size.width < ROOMY.width || size.height < ROOMY.height);
  const named = (...tabs: (string | null)[]) => views.find(({ tab }) => tabs.includes(tab));
  const alone = named(chosen) ?? (small ? named("Iterate", "Signal") : undefined);
  const pane = ({ tab, tools, content, ...words }: PaneContent) => (
    <Pane
      key={tab}
      {...words}
      tools={
        <>
          {tools}
          {!small && (
            <IconButton
              name={alone ? "shrink" : "enlarge"}
              label={alone ? "Show all panes" : "Fill the stage"}
              onClick={() => choose(alone ? null : tab)}
            />
          )}
        </>
      }
    >
      {content}
    </Pane>
  );
  return (
    <section
      ref={ref}
      className="stage"
      aria-label="Stage"
      aria-busy={!isCaughtUp(frame) || !isCaughtUp(later) || later?.n !== frame?.n}
    >
      {small && (
        <div className="pane-tabs scrolls" role="group" aria-label="Panes">
          {views.map(({ tab }) => (
            <button key={tab} aria-pressed={tab === alone?.tab} onClick={() => choose(tab)}>
              {tab}
            </button>
          ))}
        </div>
      )}
      <div className="panes pane-rows" data-subject-of={frame?.settings.subject}>
        {alone
          ? pane(alone)
          : rows.map((row, i) => (
              <div key={i} className="pane-row">
                {row.map(pane)}
              </div>
            ))}
      </div>
    </section>
  );
}

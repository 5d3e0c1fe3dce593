import { memo, useEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from "react";
import { sameValue } from "../../formats/writeDocument";
import { counted } from "../../math/numerals";
import type { RunSettings } from "../../problem/problem";
import { MAP_SIZE, cellParameters, unpackEnding, type MapKind } from "../../solver/sweep";
import { setPreview } from "../../state/comparisons";
import { fillMap } from "../../state/map";
import { useLiveMoment } from "../../state/moment";
import { useLab } from "../../state/store";
import { useRestarts } from "../../state/workers";
import { ARROWS, holdGesture } from "../common/gesture";
import { useStacked } from "../common/layout";
import { MathText } from "../common/MathText";
import { PaneFrame, type PanePlace } from "../stage/PaneFrame";
import {
  LAST_INDEX,
  cellAt,
  cellText,
  placeOfCell,
  placeOfRun,
  takeCell,
  useShownMap,
} from "./mapCells";
import { MapLegend } from "./MapLegend";
import { paint } from "./paint";

const markAt = ([column, row]: number[]) => ({
  left: `${(100 * (column + 0.5)) / MAP_SIZE}%`,
  bottom: `${(100 * (row + 0.5)) / MAP_SIZE}%`,
});

/** The current run, and the pinned ones that are cells of this map. */
const RunMarks = memo(function RunMarks({ kind }: { kind: MapKind }) {
  const problem = useLab(({ document }) => document.problem);
  const pins = useLab(({ document }) => document.pins);
  const current = placeOfRun(problem, kind);
  const isOnMap = (pin: RunSettings) =>
    sameValue(pin.start, problem.start) &&
    (kind !== "gammaMu" || sameValue(pin.lambda, problem.lambda));
  return (
    <>
      {pins.map((pin, i) => {
        const place = isOnMap(pin) && placeOfRun(pin, kind);
        const background = `var(--other${i + 1})`;
        return (
          place && <span key={i} className="mark pin" style={{ ...markAt(place), background }} />
        );
      })}
      {current && <span className="mark current" style={markAt(current)} />}
    </>
  );
});

const Axis = ({ way, name, ticks }: { way: string; name: string; ticks: string[] }) => (
  <>
    <div className={`axis ${way}`} aria-hidden>
      {ticks.map((tick) => (
        <span key={tick}>{tick}</span>
      ))}
    </div>
    <div className={`axis-name ${way}`} aria-hidden>
      <MathText>{name}</MathText>
    </div>
  </>
);

const STEP_TICKS = ["0.01", "0.1", "1", "10", "100"];
const LAMBDA_TICKS = ["0", "0.5", "1", "1.5", "2"];

function endingText(packed: number, beyond: string): string {
  const { status, iterations } = unpackEnding(packed);
  if (status === "limit") return beyond;
  return `${status === "diverged" ? "diverges after " : ""}${counted(iterations, "step")}`;
}

export default function MapPane(place: PanePlace) {
  const { kind, key, map, summary, fresh, best, complete } = useShownMap();
  const limit = useLab(({ document }) => document.problem.maxIterations);
  const empty = useLiveMoment((moment) => moment?.verdict?.status === "empty");
  const stacked = useStacked();
  const restarts = useRestarts((state) => state.restarts);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hovered, setHovered] = useState<number | null>(null);
  const touched = useRef(false);
  const upward = kind === "gammaMu" ? "μ" : "λ";

  useEffect(() => fillMap(useLab.getState().document.problem, kind), [key, kind, restarts]);
  useEffect(() => {
    if (canvas.current && map && summary) paint(canvas.current, map.endings, summary);
  }, [map, summary]);
  useEffect(() => {
    setPreview(hovered === null ? null : cellParameters(kind, hovered, MAP_SIZE));
    return () => setPreview(null);
  }, [hovered, kind]);

  function cellUnder({ clientX, clientY }: { clientX: number; clientY: number }): number {
    const { left, bottom, width, height } =
      canvas.current?.getBoundingClientRect() ?? new DOMRect();
    return cellAt(
      ((clientX - left) / width) * MAP_SIZE - 0.5,
      ((bottom - clientY) / height) * MAP_SIZE - 0.5,
    );
  }

  function drag(event: PointerEvent) {
    // A finger may be starting to scroll the page, so it takes a cell only by tapping.
    touched.current = event.pointerType === "touch";
    if (event.button !== 0 || touched.current) return;
    setHovered(null);
    holdGesture("control", (move) => takeCell(kind, cellUnder(move)));
    takeCell(kind, cellUnder(event));
  }

  function press(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const current = placeOfRun(useLab.getState().document.problem, kind);
    const [column, row] = (current ?? [LAST_INDEX / 2, LAST_INDEX / 2]).map(
      (index, i) => Math.round(index) + arrow[i] * (event.shiftKey ? 8 : 1),
    );
    takeCell(kind, cellAt(column, row), "map");
  }

  // Where Z is empty, more steps would not help.
  const beyond = empty ? "has no point of Z to reach" : `needs more than ${counted(limit, "step")}`;
  const described = hovered ?? best;
  const packed = map && fresh && described !== null ? map.endings[described] : NaN;
  const lead = hovered === null ? `Best${complete ? "" : " so far"}: ` : "";
  const readout =
    described === null
      ? complete
        ? `Every cell ${beyond}${summary?.diverges ? ", or diverges" : ""}.`
        : "Computing…"
      : `${lead}${cellText(kind, described)}${Number.isNaN(packed) ? "" : `: ${endingText(packed, beyond)}`}`;

  return (
    <PaneFrame
      {...place}
      title="Steps needed"
      remark={stacked ? "Tap to take a run." : "Point to preview a run, click to take it."}
    >
      <div className="map-grid">
        <Axis
          way="upward"
          name={`$${upward}$`}
          ticks={upward === "μ" ? STEP_TICKS : LAMBDA_TICKS}
        />
        <div
          className={`map ${fresh ? "" : "outdated"}`}
          role="application"
          aria-label={`Steps to tolerance. Arrow keys set γ and ${upward}`}
          aria-busy={!complete}
          tabIndex={0}
          onPointerDown={drag}
          onClick={(event) => touched.current && takeCell(kind, cellUnder(event))}
          onPointerMove={(event) =>
            setHovered(
              event.buttons === 0 && event.pointerType === "mouse" ? cellUnder(event) : null,
            )
          }
          onPointerLeave={() => setHovered(null)}
          onKeyDown={press}
        >
          <canvas ref={canvas} width={MAP_SIZE} height={MAP_SIZE} />
          {best !== null && (
            <span className="mark best" style={markAt(placeOfCell(best))}>
              ★
            </span>
          )}
          <RunMarks kind={kind} />
        </div>
        <Axis way="across" name={upward === "μ" ? "$γ$" : "$γ = μ$"} ticks={STEP_TICKS} />
        <MapLegend summary={summary} beyond={beyond} />
        <p className="hint map-readout clipped" role="note" aria-label="Map cell">
          {readout}
        </p>
      </div>
    </PaneFrame>
  );
}

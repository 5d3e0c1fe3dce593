import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
} from "react";
import { numeral } from "../../math/numerals";
import { clamp } from "../../math/vector";
import { setProblem } from "../../problem/edit";
import { GREEK, type Parameter, type Problem } from "../../problem/problem";
import { describeEnding } from "../../kuhnTucker/describe";
import { cellParameters, MAP_SIZE, unpackEnding, type MapKind } from "../../solver/sweep";
import { setPreview } from "../../state/comparisons";
import { CELLS, fillMap, mapKey, useMap } from "../../state/map";
import { edit, look, useLab } from "../../state/store";
import { useRestarts } from "../../state/workers";
import { Choice } from "../common/Choice";
import { ARROWS, holdGesture } from "../common/gesture";
import { MapLegend } from "./MapLegend";
import { paint, summarise } from "./paint";

const KINDS = [
  ["gammaMu", "γ × μ"],
  ["gammaLambda", "γ = μ × λ"],
] as const;
const LAST = MAP_SIZE - 1;

const cellAt = (column: number, row: number) =>
  clamp(Math.round(column), 0, LAST) * MAP_SIZE + clamp(Math.round(row), 0, LAST);
const placeOf = (cell: number) => [Math.floor(cell / MAP_SIZE), cell % MAP_SIZE];
const markAt = ([column, row]: number[]) => ({
  left: `${(100 * (column + 0.5)) / MAP_SIZE}%`,
  bottom: `${(100 * (row + 0.5)) / MAP_SIZE}%`,
});

/** Where the problem's own parameters lie, in cells; null where they are no point of this map. */
function currentPlace({ gamma, mu, lambda }: Problem, kind: MapKind): number[] | null {
  const upward = kind === "gammaMu" ? mu : lambda;
  if (
    typeof gamma !== "number" ||
    typeof upward !== "number" ||
    (kind === "gammaLambda" && gamma !== mu)
  )
    return null;
  const onLogAxis = (step: number) => ((Math.log10(step) + 2) / 4) * LAST;
  const place = [
    onLogAxis(gamma),
    kind === "gammaMu" ? onLogAxis(upward) : (upward * MAP_SIZE - 1) / 2,
  ];
  return place.every((index) => index > -0.6 && index < MAP_SIZE - 0.4) ? place : null;
}

const parametersText = (kind: MapKind, cell: number) =>
  Object.entries(cellParameters(kind, cell, MAP_SIZE))
    .map(([name, value]) => `${GREEK[name as Parameter]} ${numeral(value, 3)}`)
    .join(", ");

export function MapPanel() {
  const problem = useLab(({ document }) => document.problem);
  const kind = useLab(({ document }) => document.view.map);
  const restarts = useRestarts((state) => state.restarts);
  const map = useMap((state) => state.map);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hovered, setHovered] = useState<number | null>(null);
  const key = mapKey(problem, kind);
  const fresh = map?.key === key;
  const summary = useMemo(() => map && summarise(map.endings), [map]);
  const best = fresh ? (summary?.best ?? null) : null;
  const current = currentPlace(problem, kind);

  const fill = useEffectEvent(() => fillMap(problem, kind));
  useEffect(() => fill(), [key, restarts]);
  useEffect(() => {
    if (canvas.current && map && summary) paint(canvas.current, map.endings, summary);
  }, [map, summary]);
  useEffect(() => {
    setPreview(hovered === null ? null : cellParameters(kind, hovered, MAP_SIZE));
    return () => setPreview(null);
  }, [hovered, kind]);

  const choose = (cell: number, name = "") =>
    edit(setProblem(cellParameters(kind, cell, MAP_SIZE)), name);
  function cellUnder({ clientX, clientY }: { clientX: number; clientY: number }): number {
    const { left, bottom, width, height } =
      canvas.current?.getBoundingClientRect() ?? new DOMRect();
    return cellAt(
      ((clientX - left) / width) * MAP_SIZE - 0.5,
      ((bottom - clientY) / height) * MAP_SIZE - 0.5,
    );
  }
  function drag(event: PointerEvent) {
    if (event.button !== 0) return;
    setHovered(null);
    holdGesture("control", (move) => choose(cellUnder(move)));
    choose(cellUnder(event));
  }
  function press(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const [column, row] = (current ?? [LAST / 2, LAST / 2]).map(
      (index, i) => Math.round(index) + arrow[i] * (event.shiftKey ? 8 : 1),
    );
    choose(cellAt(column, row), "map");
  }

  const described = hovered ?? best;
  const packed = fresh && described !== null ? map.endings[described] : NaN;
  const complete = fresh && map.known === CELLS;
  const marks =
    kind === "gammaMu" ? ["100", "10", "μ", "0.1", "0.01"] : ["2", "1.5", "λ", "0.5", "0"];
  return (
    <div className="map-panel">
      <div className="row wraps map-head">
        <Choice
          label="Map of"
          options={KINDS}
          value={kind}
          onChange={(next) => look({ map: next })}
        />
        <button
          className="outlined"
          disabled={best === null}
          onClick={() => best !== null && choose(best)}
        >
          Take the best
        </button>
      </div>
      <div className="map-grid">
        <div className="axis upward" aria-hidden>
          {marks.map((mark) => (
            <span key={mark}>{mark}</span>
          ))}
        </div>
        <div
          className={`map ${fresh ? "" : "outdated"}`}
          role="application"
          aria-label={`Iterations to tolerance. Arrow keys set γ and ${kind === "gammaMu" ? "μ" : "λ"}`}
          aria-busy={!complete}
          tabIndex={0}
          onPointerDown={drag}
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
            <span className="mark best" style={markAt(placeOf(best))}>
              ★
            </span>
          )}
          {current && <span className="mark current" style={markAt(current)} />}
        </div>
        <div className="axis across" aria-hidden>
          {["0.01", "0.1", kind === "gammaMu" ? "γ" : "γ = μ", "10", "100"].map((mark) => (
            <span key={mark}>{mark}</span>
          ))}
        </div>
      </div>
      <MapLegend summary={summary} />
      <p className="hint map-readout" role="note" aria-label="Map cell">
        <span className="clipped">
          {described === null
            ? complete
              ? "No cell converges."
              : "Computing…"
            : `${hovered === null ? `Best${complete ? "" : " so far"}: ` : ""}${parametersText(kind, described)}`}
        </span>{" "}
        <span className="clipped">
          {!Number.isNaN(packed) && describeEnding(unpackEnding(packed))}
        </span>
      </p>
    </div>
  );
}

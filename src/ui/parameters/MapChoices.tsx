import { useRef } from "react";
import { numeral } from "../../math/numerals";
import { METHOD_NAMES, SPREAD_SIZE, type MapView, type MethodName } from "../../problem/mapView";
import { axesOf, clash, type Axis } from "../../solver/map/axes";
import { gridOf, USUAL_AXES } from "../../solver/map/grid";
import { METHODS } from "../../solver/methods";
import type { Lab } from "../../state/lab";
import { holdRanges, lookAtMap, numbersOf } from "../../state/wantedMap";
import { useEditor, useLab, useMoment } from "../lab";
import { axisName } from "./mapWords";

interface RowProps<Value> {
  label: string;
  value: Value;
  options: (readonly [Value, string])[];
  /** What it says where there is no choice. */
  fixed?: string | false;
  onChoose(value: Value): void;
}

function Row<Value extends string>({ label, value, options, fixed, onChoose }: RowProps<Value>) {
  return (
    <label>
      {label}
      <select
        className="quiet"
        aria-label={label}
        value={value}
        disabled={!!fixed}
        onChange={({ target }) => onChoose(target.value as Value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {fixed || text}
          </option>
        ))}
      </select>
    </label>
  );
}

function choose(lab: Lab, changes: Partial<MapView>): void {
  lookAtMap(lab, changes);
  holdRanges(lab);
}

const USUAL_RANGES = { acrossRange: null, upRange: null };
const isStep = ({ sets }: Axis) => sets === "steps";

export function MapChoices() {
  const lab = useLab();
  const problem = useMoment()?.problem;
  const view = useEditor(({ document }) => document.view.map);

  /** The axes that “the point reached” put aside, until the person chooses others. */
  const putAside = useRef<Partial<MapView> | null>(null);
  if (!problem) return null;

  const numbers = numbersOf(problem);
  const grid = gridOf({ problem, rivals: [] }, view, numbers);
  const [across, up] = grid.axes;
  const all = axesOf(problem, grid.method, numbers, grid.size);
  const axes = all.map((axis) => [axis.id, axisName(problem, grid, axis)] as const);

  /** If the other axis sets the same thing, it takes over this one's, or else the first that is free. */
  function chooseAxis(way: "across" | "up", id: string) {
    const [old, other, otherWay] = way === "across" ? [across, up, "up"] : [up, across, "across"];
    putAside.current = null;
    const chosen = all.find((axis) => axis.id === id) ?? old;
    const free = [other, old, ...all].find((axis) => !clash(axis, chosen)) ?? other;
    choose(lab, {
      [way]: id,
      [`${way}Range`]: null,
      [otherWay]: free.id,
      ...(free !== other && USUAL_RANGES),
    });
  }

  function chooseColour(colour: MapView["colour"]) {
    const [first, second] = all.filter(({ sets }) => sets === "start");
    const toStarts = colour === "reached" && grid.axes.every(isStep);
    const { acrossRange, upRange } = view;
    const before = grid.colour === "reached" && putAside.current;
    putAside.current = toStarts ? { across: across.id, up: up.id, acrossRange, upRange } : null;
    choose(lab, {
      colour,
      ...(toStarts ? { across: first.id, up: second.id, ...USUAL_RANGES } : before),
    });
  }

  function chooseMethod(method: MethodName) {
    // Axes that the person chose stay. Those that only show a method's steps follow the method.
    const follows = grid.axes.every(
      (axis) => isStep(axis) || axis.id === USUAL_AXES[grid.method].up,
    );
    choose(lab, { method, ...(follows && { ...USUAL_AXES[method], ...USUAL_RANGES }) });
  }

  return (
    <section className="map-choices" aria-label="Map">
      <h2>Map</h2>
      <Row
        label="Across"
        value={across.id}
        options={axes}
        onChoose={(id) => chooseAxis("across", id)}
      />
      <Row label="Up" value={up.id} options={axes} onChoose={(id) => chooseAxis("up", id)} />
      <Row
        label="Colour"
        value={grid.colour}
        options={[
          ["steps", `steps to ${numeral(problem.tolerance)}`],
          ["rate", "observed rate"],
          ["reached", "the point reached"],
        ]}
        onChoose={chooseColour}
      />
      <Row
        label="From"
        value={grid.from}
        options={[
          ["start", "this start"],
          ["spread", `the median of ${SPREAD_SIZE} starts`],
        ]}
        fixed={
          gridOf({ problem, rivals: [] }, { ...view, colour: "steps", from: "spread" }, numbers)
            .from === "start" && "the axes"
        }
        onChoose={(from) =>
          choose(lab, { from, ...(view.colour === "reached" && { colour: "steps" }) })
        }
      />
      <Row
        label="Method"
        value={grid.method}
        options={METHOD_NAMES.map((method) => [method, METHODS[method].name] as const)}
        onChoose={chooseMethod}
      />
    </section>
  );
}

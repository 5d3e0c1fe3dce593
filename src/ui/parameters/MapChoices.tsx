import { useRef } from "react";
import { numeral } from "../../math/numerals";
import { methodName } from "../../methods/choose";
import { textOf } from "../../methods/start";
import { systemOf } from "../../methods/system";
import { isPinned, sameMethod, settingsFor } from "../../problem/compared";
import { sameBlockSizes } from "../../problem/document";
import { SPREAD_SIZE, type MapView } from "../../problem/mapView";
import { METHOD_IDS, type MethodChoice } from "../../problem/problem";
import { axesOf, clash, usualAxes, type Axis } from "../../solver/map/axes";
import { gridOf } from "../../solver/map/grid";
import type { Lab } from "../../state/lab";
import { holdRanges, lookAtMap, numbersOf } from "../../state/wantedMap";
import { useEditor, useLab, useMoment } from "../lab";
import { axisName } from "./mapWords";
import { obstacleText } from "./RunRow";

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
const isStep = ({ sets }: Axis) => sets === "parameters";

export function MapChoices() {
  const lab = useLab();
  const problem = useMoment()?.problem;
  const ownRuns = useEditor(({ document }) => document.compared);
  const fits = useEditor(({ document }) => !!problem && sameBlockSizes(problem, document.problem));
  const view = useEditor(({ document }) => document.view.map);

  /** The axes that “the point reached” put aside, until the person chooses others. */
  const putAside = useRef<Partial<MapView> | null>(null);
  if (!problem) return null;

  const numbers = numbersOf(problem);
  const runs = { problem, compared: fits ? ownRuns : [] };
  const grid = gridOf(runs, view, numbers);
  const [across, up] = grid.axes;
  const all = axesOf(problem, grid.settings, numbers, grid.size);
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

  const mapped = grid.settings.method ?? "fejer";
  const ownMethods = [
    problem,
    grid.settings,
    ...runs.compared.filter((run) => !isPinned(run)),
  ].flatMap(({ method }) => (typeof method === "object" ? method : []));
  const methods: MethodChoice[] = [
    ...METHOD_IDS,
    ...new Map(ownMethods.map((one) => [textOf(one), one])).values(),
  ];
  const valueOf = (method: MethodChoice) =>
    typeof method === "string"
      ? method
      : String(methods.findIndex((one) => sameMethod(one, method)));
  const titleOf = (method: MethodChoice, i: number) =>
    methodName(method) + (i > METHOD_IDS.length ? ` (${i - METHOD_IDS.length + 1})` : "");

  const chooseMethod = (value: string) => {
    const method = methods.find((one) => valueOf(one) === value) ?? mapped;
    const settings = settingsFor(runs, method);
    // Axes that the person chose stay. Those that only show a method's parameters follow the method.
    const usual = Object.values(usualAxes(all, grid.settings));
    const follows = grid.axes.every((axis) => isStep(axis) || usual.includes(axis.id));
    choose(lab, {
      method: sameMethod(method, problem.method) ? null : method,
      ...(follows && {
        ...usualAxes(axesOf(problem, settings, [], grid.size), settings),
        ...USUAL_RANGES,
      }),
    });
  };
  const obstacle = !grid.isMain && obstacleText(systemOf(problem), grid.settings);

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
          gridOf(runs, { ...view, colour: "steps", from: "spread" }, numbers).from === "start" &&
          "the axes"
        }
        onChoose={(from) =>
          choose(lab, { from, ...(view.colour === "reached" && { colour: "steps" }) })
        }
      />
      <Row
        label="Method"
        value={valueOf(mapped)}
        options={methods.map((method, i) => [valueOf(method), titleOf(method, i)] as const)}
        onChoose={chooseMethod}
      />
      {obstacle && <p className="warning">It {obstacle}.</p>}
    </section>
  );
}

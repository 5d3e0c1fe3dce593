import { useShallow } from "zustand/react/shallow";
import type { SwitchedLayer, View } from "../../problem/document";
import { dimension } from "../../problem/problem";
import { coordinateNames } from "../../figures/figure";
import { spoken } from "../../plot/markup";
import { canOverlay, shownTab, tabsOf } from "../../figures/stage";
import { clearPicks, pickNext } from "../../state/byHand";
import { embedded, offers } from "../../state/preferences";
import { look, useLab } from "../../state/store";
import { Choice } from "../common/Choice";
import { Menu } from "../common/Menu";

/** Each layer's name, and for which numbers of coordinates it draws anything. */
const LAYERS: Record<SwitchedLayer, [string, least?: number, most?: number]> = {
  operators: ["Graphs and sets of A and B"],
  "level-curves": ["Level curves and arrows", 3],
  "kuhn-tucker": ["Kuhn–Tucker set Z"],
  "half-space": ["Half-space"],
  "earlier-half-spaces": ["Earlier half-spaces"],
  intersection: ["Intersection of all half-spaces so far", 2, 3],
  "fejer-circles": ["Fejér circles", 4],
  witness: ["A watched point of Z"],
  construction: ["The step's construction"],
  iterates: ["The current step"],
  path: ["Path"],
  handles: ["Handles"],
  labels: ["Labels"],
  grid: ["Grid"],
};

function Radios<Key extends "blocks" | "dualPane">({
  legend,
  name,
  options,
}: {
  legend: string;
  name: Key;
  options: [View[Key], string][];
}) {
  const value = useLab(({ document }) => document.view[name]);
  return (
    <fieldset>
      <legend>{legend}</legend>
      {options.map(([option, text]) => (
        <label key={option} className="check">
          <input
            type="radio"
            name={name}
            checked={value === option}
            onChange={() => look({ [name]: option })}
          />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

function SlicePicker({ p, q }: { p: number; q: number }) {
  const slice = useLab(({ document }) => document.view.slice);
  const choose = (axis: number, value: number) => {
    // Choosing a coordinate that another axis has swaps the two.
    const spare = slice[axis] ?? [0, 1, 2].find((i) => !slice.includes(i));
    const next =
      value < 0
        ? slice.slice(0, 2)
        : Object.assign(
            slice.map((i) => (i === value ? spare : i)),
            { [axis]: value },
          );
    look({ slice: next });
  };
  return (
    <div className="slice-picker" role="group" aria-label="Slice along">
      {["First", "Second", "Third"].map((ordinal, axis) => (
        <select
          key={axis}
          aria-label={`${ordinal} coordinate of the slice`}
          value={slice[axis] ?? -1}
          onChange={({ target }) => choose(axis, Number(target.value))}
        >
          {axis === 2 && <option value={-1}>none</option>}
          {coordinateNames({ p, q }).map((name, i) => (
            <option key={i} value={i}>
              {spoken(name)}
            </option>
          ))}
        </select>
      ))}
    </div>
  );
}

export function StageBar() {
  const { p, q, tab, layers, coupled, overlays, byHand } = useLab(
    useShallow(({ document: { problem, view, byHand } }) => {
      const [p, q] = [dimension(problem.A), dimension(problem.B)];
      return {
        p,
        q,
        tab: shownTab({ dim: p + q }, view),
        layers: view.layers,
        coupled: problem.A.length + problem.B.length > 2,
        overlays: canOverlay(problem.A) || canOverlay(problem.B),
        byHand: byHand.picks.length > 0,
      };
    }),
  );
  if (!offers("views")) return null;
  const layerNames = (Object.keys(LAYERS) as SwitchedLayer[]).filter(
    (layer) => p + q >= (LAYERS[layer][1] ?? 2) && p + q <= (LAYERS[layer][2] ?? Infinity),
  );
  return (
    <div className="stage-bar">
      <Choice
        label="View"
        options={tabsOf({ dim: p + q })}
        value={tab}
        onChange={(next) => look({ tab: next })}
      />
      {tab === "slice" && <SlicePicker p={p} q={q} />}
      <span className="spacer" />
      {!embedded && (
        <button aria-pressed={byHand} data-spot="by-hand" onClick={byHand ? clearPicks : pickNext}>
          By hand
        </button>
      )}
      <Menu label="Layers">
        <fieldset>
          <legend>Show</legend>
          {layerNames.map((layer) => (
            <label key={layer} className="check">
              <input
                type="checkbox"
                checked={layers[layer]}
                onChange={({ target }) => look({ layers: { ...layers, [layer]: target.checked } })}
              />
              {LAYERS[layer][0]}
            </label>
          ))}
        </fieldset>
        {coupled && (
          <Radios
            legend="Blocks"
            name="blocks"
            options={[
              ["together", "In one pane, where they fit"],
              ["separate", "One pane each"],
              ...(overlays ? [["overlaid", "Overlaid"] as ["overlaid", string]] : []),
            ]}
          />
        )}
        {q > 1 && (
          <Radios
            legend="B's pane"
            name="dualPane"
            options={[
              ["dual", "The multiplier v*"],
              ["image", "The image Lx, with B's sets"],
            ]}
          />
        )}
      </Menu>
    </div>
  );
}

import { canOverlay } from "../../figures/catalogue";
import { hasHalfSpaces } from "../../figures/figure";
import { hasMetric } from "../../figures/method/metric";
import { planOf } from "../../figures/method/plan";
import type { SwitchedLayer, View } from "../../problem/document";
import { regroup } from "../../state/arranging";
import { useEditor, useLab, useMoment } from "../lab";

/** Each layer's name, and for which numbers of coordinates it draws anything. */
const LAYERS: Record<SwitchedLayer, [string, least?: number, most?: number]> = {
  operators: ["Graphs and sets of A and B"],
  "level-curves": ["Level curves and arrows", 3],
  "kuhn-tucker": ["Kuhn–Tucker set Z"],
  "half-space": ["Half-space"],
  "projective-step": ["Half-space, and where (3.16) would go"],
  "earlier-half-spaces": ["Earlier half-spaces"],
  intersection: ["Intersection of all half-spaces so far", 2, 3],
  "fejer-circles": ["Fejér circles", 4],
  witness: ["A watched point of Z, with its Fejér ball"],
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
  const lab = useLab();
  const value = useEditor(({ document }) => document.view[name]);
  return (
    <fieldset>
      <legend>{legend}</legend>
      {options.map(([option, text]) => (
        <label key={option} className="check">
          <input
            type="radio"
            name={name}
            checked={value === option}
            onChange={() => regroup(lab, { [name]: option })}
          />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

export function LayerChoices() {
  const lab = useLab();
  const moment = useMoment();
  if (!moment) return null;
  const { A, B, p, q } = moment.system;
  const { layers } = moment.view;
  const [coupled, overlays] = [A.length + B.length > 2, canOverlay(A) || canOverlay(B)];
  const plan = planOf(moment.run);
  /** Where the method decides, and not the number of coordinates. */
  const applies: Partial<Record<SwitchedLayer, boolean>> = {
    "projective-step": !!plan && !plan.projectsIterate,
    ...(plan && !plan.projection && { "half-space": false }),
    ...(!hasHalfSpaces(moment) && { "earlier-half-spaces": false, intersection: false }),
    ...(hasMetric(moment) && { "fejer-circles": p + q !== 3 }),
  };
  const layerNames = (Object.keys(LAYERS) as SwitchedLayer[]).filter(
    (layer) =>
      applies[layer] ??
      (p + q >= (LAYERS[layer][1] ?? 2) && p + q <= (LAYERS[layer][2] ?? Infinity)),
  );
  const show = (layer: SwitchedLayer, shown: boolean) => {
    const needed = layer === "projective-step" && shown && { "half-space": true };
    lab.editor.look({ layers: { ...layers, ...needed, [layer]: shown } });
  };
  return (
    <>
      <fieldset>
        <legend>Show</legend>
        {layerNames.map((layer) => (
          <label key={layer} className="check">
            <input
              type="checkbox"
              checked={layers[layer]}
              onChange={({ target }) => show(layer, target.checked)}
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
    </>
  );
}

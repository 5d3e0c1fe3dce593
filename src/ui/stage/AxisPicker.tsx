import { memo } from "react";
import { axisNames } from "../../figures/names";
import { spoken } from "../../plot/markup";
import { useLab, useMoment } from "../lab";

const ORDINALS = ["First", "Second", "Third"];

/** Chooses the coordinates that a pane shows. The slice may have a third. */
export const AxisPicker = memo(function AxisPicker({
  field,
}: {
  field: "slice" | "primalAxes" | "dualAxes";
}) {
  const lab = useLab();
  const moment = useMoment();
  if (!moment) return null;
  const { system } = moment;
  const axes = moment.view[field];
  const all = axisNames(moment);
  const names = { slice: all, primalAxes: all.slice(0, system.p), dualAxes: all.slice(system.p) }[
    field
  ];
  const owner = field === "slice" ? "slice" : "pane";

  function choose(axis: number, value: number) {
    if (value < 0) return lab.editor.look({ [field]: axes.slice(0, 2) });
    // Choosing a coordinate that another axis has swaps the two.
    const spare = axes[axis] ?? [0, 1, 2].find((i) => !axes.includes(i));
    const swapped = axes.map((i) => (i === value ? spare : i));
    lab.editor.look({ [field]: Object.assign(swapped, { [axis]: value }) });
  }

  return (
    <div className="row axis-picker" role="group" aria-label={`Axes of the ${owner}`}>
      <span aria-hidden>Along</span>
      {ORDINALS.slice(0, field === "slice" ? 3 : 2).map((ordinal, axis) => (
        <select
          key={axis}
          aria-label={`${ordinal} coordinate of the ${owner}`}
          value={axes[axis] ?? -1}
          onChange={({ target }) => choose(axis, Number(target.value))}
        >
          {axis === 2 && <option value={-1}>none</option>}
          {names.map((name, i) => (
            <option key={i} value={i}>
              {spoken(name)}
            </option>
          ))}
        </select>
      ))}
    </div>
  );
});

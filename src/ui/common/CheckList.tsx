import type { ReactNode } from "react";

interface CheckListProps<Value> {
  legend: ReactNode;
  options: readonly (readonly [Value, ReactNode])[];
  /** In the order in which they were ticked. */
  chosen: readonly Value[];
  least?: number;
  most?: number;
  onChange(chosen: Value[]): void;
}

export function CheckList<Value extends string>(props: CheckListProps<Value>) {
  const { legend, options, chosen, least = 0, most = Infinity, onChange } = props;
  return (
    <fieldset className="row wraps check-list">
      <legend>{legend}</legend>
      {options.map(([value, text]) => {
        const checked = chosen.includes(value);
        return (
          <label key={value} className="check">
            <input
              type="checkbox"
              checked={checked}
              disabled={checked ? chosen.length <= least : chosen.length >= most}
              onChange={() =>
                onChange(checked ? chosen.filter((other) => other !== value) : [...chosen, value])
              }
            />
            <span>{text}</span>
          </label>
        );
      })}
    </fieldset>
  );
}

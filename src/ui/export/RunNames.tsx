import { Fragment, useId } from "react";
import type { LiveMoment } from "../../state/moments";
import { OWN_RUN, type Composition } from "./compose";

/** More would not fit in a legend of a paper's column. */
const LONGEST_NAME = 48;

interface RunNamesProps {
  moment: LiveMoment;
  names: NonNullable<Composition["names"]>;
  onChange(names: RunNamesProps["names"]): void;
}

/** A field for the name of each run, where several are compared. */
export function RunNames({ moment, names, onChange }: RunNamesProps) {
  const id = useId();
  const others = moment.comparisons.filter(({ passing }) => !passing);
  if (others.length === 0) return null;
  return [OWN_RUN, ...others.map(({ name }) => name)].map((name, i) => (
    <Fragment key={name}>
      <label htmlFor={id + i}>Run {i + 1}</label>
      <input
        id={id + i}
        className="entry text"
        placeholder={name}
        maxLength={LONGEST_NAME}
        value={names[name] ?? ""}
        onChange={({ target }) => onChange({ ...names, [name]: target.value })}
      />
    </Fragment>
  ));
}

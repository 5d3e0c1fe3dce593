import { useState } from "react";
import type { Drawing } from "../../../plot/drawing";
import { Icon } from "../../common/Icon";
import { MathText } from "../../common/MathText";
import { Modal } from "../../common/Modal";
import { Thumbnail } from "../../common/SvgNodes";

export interface Option {
  name: string;
  label: string;
  formula: string;
  group: string;
  picture(): Drawing;
  /** Why it cannot be chosen here. */
  refusal?: string;
}

interface PickerProps {
  title: string;
  hint: string;
  options: readonly Option[];
  value: string;
  onChange(name: string): void;
}

/** A button that names the current kind or shape, and opens a list of them all with their pictures. */
export function Picker({ title, hint, options, value, onChange }: PickerProps) {
  const [open, setOpen] = useState(false);
  const groups = [...new Set(options.map(({ group }) => group))];
  const choose = (name: string) => {
    setOpen(false);
    if (name !== value) onChange(name);
  };
  return (
    <>
      <button className="outlined picker" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span className="unseen">{title}: </span>
        <span className="clipped">{options.find(({ name }) => name === value)?.label}</span>
        <Icon name="down" />
      </button>
      {open && (
        <Modal title={title} wide onClose={() => setOpen(false)}>
          <p className="hint">{hint}</p>
          {groups.map((heading) => (
            <section key={heading} className="option-group">
              {heading && <h3>{heading}</h3>}
              <div className="options">
                {options
                  .filter(({ group }) => group === heading)
                  .map(({ name, label, formula, picture, refusal }) => (
                    <button
                      key={name}
                      className="outlined option"
                      aria-pressed={name === value}
                      disabled={!!refusal}
                      onClick={() => choose(name)}
                    >
                      <Thumbnail drawing={picture()} />
                      <span>
                        <strong>{label}</strong>{" "}
                        <span className="formula">{refusal ?? <MathText>{formula}</MathText>}</span>
                      </span>
                    </button>
                  ))}
              </div>
            </section>
          ))}
        </Modal>
      )}
    </>
  );
}

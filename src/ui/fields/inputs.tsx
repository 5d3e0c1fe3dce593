import type { ComponentProps } from "react";
import { ownNumeral } from "../../math/numerals";
import type { Path } from "../../problem/inputError";
import { useLab } from "../lab";
import type { Draft } from "./useDraft";

/** Whether one path lies inside the other. */
const related = (a: Path, b: Path) => a.every((key, i) => i >= b.length || key === b[i]);

interface InputProps extends ComponentProps<"input"> {
  draft: Draft;
  path: Path;
  label: string;
  /** What to show for a value that was not typed, where it is no plain number. */
  shown?: string;
}

export function TextInput({ draft, path, label, shown, className = "", ...rest }: InputProps) {
  const lab = useLab();
  const value = draft.get(path);
  const invalid = draft.error !== null && related(path, draft.error.path);
  return (
    <input
      type="text"
      className={`entry ${className}`}
      aria-label={label}
      aria-invalid={invalid}
      aria-describedby={invalid ? draft.messageId : undefined}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      value={typeof value === "string" ? value : (shown ?? ownNumeral(value as number))}
      onChange={({ target }) => draft.set([path, target.value])}
      onBlur={lab.editor.endBurst}
      {...rest}
    />
  );
}

const sentence = (text: string) =>
  `${text.replace(/^[a-z]/, (letter) => letter.toUpperCase())}${text.endsWith("?") ? "" : "."}`;

/** The draft's error, if it lies at one of the paths. */
export function Message({
  draft,
  paths = [[]],
  name,
}: {
  draft: Draft;
  paths?: Path[];
  name?: string;
}) {
  const { error } = draft;
  if (
    !error ||
    !paths.some((path) => path.length <= error.path.length && related(path, error.path))
  )
    return null;
  return (
    <p id={draft.messageId} className="error" role="alert">
      {sentence(name ? `${name}: ${error.reason}` : error.reason)}
    </p>
  );
}

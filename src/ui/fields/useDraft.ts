import { useId, useState } from "react";
import type { LabDocument } from "../../problem/document";
import { attempt, InputError, type Path } from "../../problem/inputError";
import { useEditor, useLab } from "../lab";

/** Some fields that are read together, as they stand on screen. A typed entry is kept as its text. */
export interface Draft {
  get(path: Path): unknown;
  set(...changes: [Path, unknown][]): void;
  /** Changes which fields there are. It starts from the last valid value, so that it always takes. */
  restructure(path: Path, value: unknown): void;
  discard(): void;
  error: InputError | null;
  /** The id of the element that shows the error. */
  messageId: string;
}

interface Binding<Value> {
  /** The value as the fields hold it, where that is not the value itself. */
  show?(value: Value): unknown;
  read(raw: unknown): Value;
  edit(value: Value): (document: LabDocument) => LabDocument;
}

type Tree = Record<string | number, unknown>;

function withValue(tree: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue((tree as Tree)[key], rest, value);
  return Array.isArray(tree)
    ? tree.with(key as number, inner)
    : { ...(tree as Tree), [key]: inner };
}

/**
 * Each change is read with its neighbours, since a matrix or a box may have to pass through an
 * invalid state. A valid draft goes into the document. An invalid one stays on screen with its
 * error until it is mended, or until the value itself is changed from elsewhere.
 */
export function useDraft<Value>(value: Value, binding: Binding<Value>): Draft {
  const lab = useLab();
  const messageId = useId();
  const opened = useEditor((lab) => lab.opened);
  const [typed, setTyped] = useState<{
    raw: unknown;
    over: string;
    error: InputError | null;
  } | null>(null);
  const stamp = (of: Value) => `${opened} ${JSON.stringify(of)}`;
  const live = typed?.over === stamp(value) ? typed : null;
  if (typed && !live) setTyped(null);
  const valid = binding.show?.(value) ?? value;
  const raw = live ? live.raw : valid;

  function submit(next: unknown, name: string): void {
    const read = attempt(() => binding.read(next));
    const error = read instanceof InputError ? read : lab.editor.edit(binding.edit(read), name);
    setTyped({ raw: next, over: stamp(error ? value : (read as Value)), error });
  }

  return {
    messageId,
    error: live?.error ?? null,
    get: (path) => path.reduce((tree, key) => (tree as Tree)[key], raw),
    set(...changes) {
      const [[path, entry]] = changes;
      const next = changes.reduce((tree, change) => withValue(tree, ...change), raw);
      submit(next, typeof entry === "string" ? messageId + path.join() : "");
    },
    discard: () => setTyped(null),
    restructure: (path, entry) => submit(withValue(valid, path, entry), ""),
  };
}

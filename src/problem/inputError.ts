import type { Rewording, Span } from "../syntax/tree";

export type Path = readonly (string | number)[];

/** "A[1].set.radius". */
const pathText = (path: Path): string =>
  path
    .map((part, i) => (typeof part === "number" ? `[${part}]` : i === 0 ? part : `.${part}`))
    .join("");

/** Input that cannot be used: where, and why. */
export class InputError extends Error {
  readonly path: Path;
  readonly reason: string;
  readonly line: number | null;

  constructor(path: Path, reason: string, line: number | null = null) {
    super([line === null ? "" : `line ${line}`, pathText(path), reason].filter(Boolean).join(": "));
    this.path = path;
    this.reason = reason;
    this.line = line;
  }
}

/** A fault in a typed problem. Its line and its span are within that text. */
export class TextError extends InputError {
  readonly span: Span;
  readonly rewordings: readonly Rewording[];

  constructor(
    reason: string,
    line: number,
    span: Span,
    path: Path = [],
    rewordings: readonly Rewording[] = [],
  ) {
    super(path, reason, line);
    this.span = span;
    this.rewordings = rewordings;
  }

  /** The same fault, where the text is a field of a file. */
  within(path: Path): TextError {
    return new TextError(this.reason, this.line ?? 1, this.span, path, this.rewordings);
  }
}

/** The result of `read`, or its refusal. Any other error is a fault, and is thrown on. */
export function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

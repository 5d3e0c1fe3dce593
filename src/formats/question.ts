// A scene's question in a file. Expressions stay text here, so that a talk with a faulty one still opens.
import { InputError, type Path } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import {
  DEFAULT_TOLERANCE,
  DRAGGABLE,
  QUESTION_KINDS,
  type Choices,
  type Draggable,
  type Question,
  type Tolerance,
} from "../problem/question";
import {
  isRecord,
  openRecord,
  readChoice,
  readFlag,
  readList,
  readNumber,
  readSigned,
  readTag,
  readText,
  type Reader,
  type RecordReader,
} from "../problem/values";

/** For each field, the other words that a person may have used for it. */
type Synonyms = Record<string, readonly string[]>;

const COMMON: Synonyms = {
  kind: [],
  prompt: ["text", "question", "ask"],
  hint: [],
  solution: ["workedSolution", "worked", "explanation"],
  handles: [],
};
const FIELDS_OF_KIND = {
  number: { answer: [], tolerance: [] },
  choice: { options: ["choices"], answer: ["right", "correct"] },
  goal: { met: [] },
  text: {},
};
const OPTION_FIELDS: Synonyms = {
  text: ["label", "answer", "option"],
  reason: ["why", "feedback", "explanation"],
  right: ["correct"],
};

function openWithSynonyms(raw: unknown, path: Path, fields: Synonyms): RecordReader {
  const record = openRecord(raw, path, Object.entries(fields).flat(2));
  return (key, read, fallback) => {
    const used = [key, ...fields[key]].filter((word) => record(word, () => true, false));
    if (used.length > 1)
      throw new InputError([...path, used[1]], `it means the same as “${used[0]}”: give only one`);
    return record(used[0] ?? key, read, fallback);
  };
}

export const readTolerance: Reader<Tolerance> = (raw, path) =>
  typeof raw === "string" && raw.trim().endsWith("%")
    ? `${readSigned(raw.trim().slice(0, -1), path, "nonnegative")}%`
    : readSigned(raw, path, "nonnegative");

function readOption(raw: unknown, path: Path) {
  if (!isRecord(raw)) {
    const [text = "", reason = ""] = Array.isArray(raw)
      ? readList(raw, path, readText, 2, "entries, the option and its reason")
      : [readText(raw, path)];
    return { text, reason, right: false };
  }
  const record = openWithSynonyms(raw, path, OPTION_FIELDS);
  return {
    text: record("text", readText),
    reason: record("reason", readText, ""),
    right: record("right", readFlag, false),
  };
}

const MARK_IT = 'mark the right option with "right": true';

/** An option by its text, or by its place from 0, as every index in a file is counted. */
function readOptionIndex(raw: unknown, path: Path, texts: readonly string[]): number {
  const byText = texts.indexOf(readText(raw, path));
  const byPlace = typeof raw === "number" && raw in texts ? raw : -1;
  if (byText >= 0 && byPlace >= 0 && byText !== byPlace)
    throw new InputError(path, `${raw} could be an option's text or its place: ${MARK_IT}`);
  if (byText >= 0 || byPlace >= 0) return Math.max(byText, byPlace);
  throw new InputError(
    path,
    `give an option's text, or its place from 0 to ${texts.length - 1}, or else ${MARK_IT}`,
  );
}

function readChoices(record: RecordReader, path: Path): Choices {
  const at = [...path, "options"];
  const options = record("options", (raw, where) =>
    readList(raw, where, readOption, LIMITS.options, "options"),
  );
  if (options.length < 2) throw new InputError(at, "give at least two options");
  const texts = options.map(({ text }) => text);
  const rights = new Set([
    ...options.flatMap(({ right }, i) => (right ? i : [])),
    ...record("answer", (raw, where) => [readOptionIndex(raw, where, texts)], []),
  ]);
  if (rights.size !== 1)
    throw new InputError(at, rights.size > 1 ? "only one option can be right" : MARK_IT);
  return { options: options.map(({ text, reason }) => [text, reason]), right: [...rights][0] };
}

const readHandles: Reader<readonly Draggable[]> = (raw, path) => {
  if (typeof raw === "boolean") return raw ? DRAGGABLE : [];
  const named = readList([raw].flat(), path, (one, at) => readChoice(one, at, DRAGGABLE));
  return DRAGGABLE.filter((name) => named.includes(name));
};

const readAnswer: Reader<number | string> = (raw, path) =>
  typeof raw === "string" ? raw : readNumber(raw, path);

export const readQuestion: Reader<Question> = (raw, path) => {
  const kind = readTag(raw, path, "kind", QUESTION_KINDS);
  const record = openWithSynonyms(raw, path, { ...COMMON, ...FIELDS_OF_KIND[kind] });
  const common = {
    prompt: record("prompt", readText, ""),
    hint: record("hint", readText, ""),
    solution: record("solution", readText, ""),
    handles: record("handles", readHandles, DRAGGABLE),
  };
  switch (kind) {
    case "number": {
      const tolerance = record("tolerance", readTolerance, DEFAULT_TOLERANCE);
      return { kind, ...common, answer: record("answer", readAnswer), tolerance };
    }
    case "choice":
      return { kind, ...common, ...readChoices(record, path) };
    case "goal":
      return { kind, ...common, met: record("met", readText) };
    case "text":
      return { kind, ...common };
  }
};

export function writeQuestion(question: Question): Record<string, unknown> {
  const { kind, prompt, hint, solution, handles, ...own } = question;
  const choices = question.kind === "choice" && {
    options: question.options.map(([text, reason], i) => ({
      text,
      ...(reason && { reason }),
      ...(i === question.right && { right: true }),
    })),
  };
  return {
    kind,
    ...(prompt && { prompt }),
    ...(choices || own),
    ...(handles.length < DRAGGABLE.length && { handles }),
    ...(hint && { hint }),
    ...(solution && { solution }),
  };
}

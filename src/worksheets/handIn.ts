// A student's work on a worksheet. The browser stores it, a course site keeps it, and "Hand in" saves
// it, all in this one form. It holds no score.
import { decode } from "../formats/file";
import { writeDocument } from "../formats/writeDocument";
import { perObject } from "../math/memo";
import { NO_TALK, withTalk, type SavedScene, type Talk } from "../problem/document";
import { InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { checksum, sourceMapOf } from "../problem/source";
import { isRecord, orAbsent, readFlag, readInteger, readList, readText } from "../problem/values";
import type { Reader } from "../problem/values";
import type { Changes } from "../questions/controls";
import type { Attempt } from "../questions/judge";

const VERSION = 1;
/** Room for the longest text in every scene, in any script. */
export const MOST_HAND_IN_BYTES = 4 * LIMITS.scenes * LIMITS.textLength;
export const LONGEST_NAME = 200;

export interface StudentWork {
  name: string;
  /** One for each scene. */
  attempts: readonly Attempt[];
}

export const noWork = ({ scenes }: Talk): StudentWork => ({
  name: "",
  attempts: scenes.map(() => ({})),
});

export const titleOf = ({ name, scenes }: Talk): string =>
  name || scenes[0]?.snapshot.problem.title || "Worksheet";

const SHOWN_ONLY = ["view", "notes", "pins", "rivals", "naming"];

/** What a student is asked. The key to it is left out, so that a lecturer can correct that and mark again. */
function asked({ caption, question, snapshot }: SavedScene) {
  // A text's blocks may differ in their last digits from one browser to another.
  const left = [...SHOWN_ONLY, ...(sourceMapOf(snapshot.problem) ? ["A", "B", "L"] : [])];
  const file = Object.entries(writeDocument(withTalk(snapshot, NO_TALK)));
  const problem = file.filter(([key, value]) => !left.includes(key) && value !== undefined);
  const options = question?.kind === "choice" && question.options.map(([text]) => text);
  return [caption, question?.kind, question?.prompt, options, Object.fromEntries(problem)];
}

export const worksheetId = perObject(({ scenes }: Talk): string =>
  checksum(scenes.map(asked)).toString(16).padStart(8, "0"),
);

export const writeHandIn = (talk: Talk, { name, attempts }: StudentWork) => ({
  handIn: VERSION,
  worksheet: worksheetId(talk),
  title: titleOf(talk),
  name,
  answers: attempts,
});

/** No control's value is nested more deeply than a list of picks in its record. */
const isShallow = (value: unknown, depth = 5): boolean =>
  typeof value !== "object" ||
  value === null ||
  (depth > 0 && Object.values(value).every((part) => isShallow(part, depth - 1)));

const readChanges: Reader<Changes> = (raw, path) => {
  if (isRecord(raw) && isShallow(raw)) return raw;
  throw new InputError(path, "these are not a scene's settings");
};

const readAnswer: Reader<Attempt["answer"]> = (raw, path) => {
  if (typeof raw === "number" || readText(raw, path).length <= LIMITS.textLength)
    return typeof raw === "number" ? raw : String(raw);
  throw new InputError(path, `the limit is ${LIMITS.textLength} characters`);
};

const readPosition: Reader<Attempt["position"]> = (raw, path) => {
  const read: Reader<number> = (value, at) => readInteger(value, at, 0, LIMITS.iterations);
  const [step = 0, phase = 0] = readList(raw, path, read, 2);
  return [step, phase];
};

/** Fields of any other name, such as a score, are passed over. */
const readAttempt: Reader<Attempt> = (raw, path) => {
  if (!isRecord(raw)) throw new InputError(path, "this is not an answer");
  const field = <Key extends keyof Attempt>(key: Key, read: Reader<Attempt[Key]>) =>
    raw[key] !== undefined && { [key]: read(raw[key], [...path, key]) };
  return {
    ...field("answer", readAnswer),
    ...field("changes", readChanges),
    ...field("reached", readChanges),
    ...field("position", readPosition),
    ...field("checked", readFlag),
  };
};

const refusal = (reason: string) => new InputError([], reason);

function parsed(text: string): unknown {
  if (text.length > MOST_HAND_IN_BYTES) throw refusal("it is too large for a hand-in");
  if (text.trim() === "") throw refusal("it is empty");
  try {
    return JSON.parse(text.trim());
  } catch {
    throw refusal(
      text.includes("handIn") ? "it is damaged or cut off" : "it is damaged, or not a hand-in",
    );
  }
}

/** Reads a hand-in, or its text. Throws an InputError unless it is whole and is for this worksheet. */
export function readHandIn(given: unknown, talk: Talk): StudentWork {
  const raw = typeof given === "string" ? parsed(given) : given;
  if (!isRecord(raw) || typeof raw.handIn !== "number") throw refusal("it is not a hand-in");
  if (raw.handIn !== VERSION) throw refusal("it comes from a newer Fejér Lab");
  if (raw.worksheet !== worksheetId(talk)) {
    const title = typeof raw.title === "string" ? raw.title.slice(0, 80) : "";
    throw refusal(
      title === titleOf(talk)
        ? "it is for another worksheet of this name, or another version of this one"
        : `it is for another worksheet${title && `, “${title}”`}`,
    );
  }
  try {
    const attempts = readList(raw.answers, ["answers"], readAttempt, LIMITS.scenes, "answers");
    if (attempts.length !== talk.scenes.length)
      throw refusal(`it has ${attempts.length} answers for ${talk.scenes.length} scenes`);
    const name = orAbsent(readText)(raw.name, ["name"]) ?? "";
    return { name: name.slice(0, LONGEST_NAME), attempts };
  } catch (error) {
    throw error instanceof InputError ? refusal(`it is damaged (${error.message})`) : error;
  }
}

export function readHandInBytes(bytes: Uint8Array, talk: Talk): StudentWork {
  if (bytes.length > MOST_HAND_IN_BYTES) throw refusal("it is too large for a hand-in");
  return readHandIn(decode(bytes), talk);
}

// Every file, link and stored document is read here. It is checked, and its defaults are filled in.
import { lastPhaseOf } from "../methods/phases";
import {
  DEFAULT_VIEW,
  countPicked,
  NO_PICKS,
  talkDocument,
  withTalk,
  type ByHand,
  type LabDocument,
  type SavedScene,
  type Snapshot,
  type Talk,
} from "../problem/document";
import { InputError, type Path } from "../problem/inputError";
import { FORMAT_VERSION, LIMITS } from "../problem/limits";
import { dimension, type Problem } from "../problem/problem";
import { readCompared } from "./comparedRuns";
import { readQuestion } from "./question";
import { PROBLEM_KEYS, readProblem, type Splitter } from "./readProblem";
import { FAR, readView } from "./readView";
import {
  openRecord,
  peek,
  readExtended,
  readFlag,
  readList,
  readText,
  readVector,
  type Reader,
  type RecordReader,
} from "../problem/values";

const SNAPSHOT_KEYS = [...PROBLEM_KEYS, "notes", "view", "pins", "rivals", "byHand"];

export const PICKS_NEED_FEJER = "graph points can be picked by hand only in the method “fejer”";

function readByHand(raw: unknown, path: Path, { A, B, method }: Problem): ByHand {
  const dim = dimension(A) + dimension(B);
  const record = openRecord(raw, path, ["picks", "picking"]);
  const readPick = (value: unknown, at: Path) =>
    value === null ? null : readVector(value, at, dim, FAR);
  const picks = record("picks", (value, at) =>
    readList(value, at, readPick, LIMITS.iterations + 1, "steps"),
  );
  if (countPicked(picks) > LIMITS.picks)
    throw new InputError([...path, "picks"], `there can be at most ${LIMITS.picks} steps by hand`);
  if (picks.at(-1) === null)
    throw new InputError([...path, "picks"], "the last entry must be a pick, not null");
  if (method && picks.length > 0) throw new InputError(path, PICKS_NEED_FEJER);
  return { picks, picking: record("picking", readFlag, false) && picks.length > 0 };
}

function readSnapshot(record: RecordReader, split: Splitter | null): Snapshot {
  const problem = readProblem(record, split);
  const [p, q] = [dimension(problem.A), dimension(problem.B)];
  return {
    problem,
    notes: record("notes", readText, ""),
    view: record("view", (raw, path) => readView(raw, path, p, q, problem), {
      ...DEFAULT_VIEW,
      phase: lastPhaseOf(problem),
    }),
    compared: readCompared(record, problem),
    byHand: record("byHand", (raw, path) => readByHand(raw, path, problem), NO_PICKS),
  };
}

const sceneReader =
  (split: Splitter | null): Reader<SavedScene> =>
  (raw, path) => {
    const record = openRecord(raw, path, ["caption", "question", ...SNAPSHOT_KEYS]);
    const question = record("question", (value, at) =>
      (value ?? null) === null ? null : readQuestion(value, at),
    );
    return {
      caption: record("caption", readText, ""),
      snapshot: readSnapshot(record, split),
      ...(question && { question }),
    };
  };

const TALK_KEYS = ["talkName", "scenes"];

const talkIn = (record: RecordReader, split: Splitter | null): Talk => ({
  name: record("talkName", readText, ""),
  scenes: record(
    "scenes",
    (value, path) => readList(value, path, sceneReader(split), LIMITS.scenes, "scenes"),
    [],
  ),
});

/** A talk alone, as the browser stores it. */
export const readTalk = (raw: unknown): Talk => talkIn(openRecord(raw, [], TALK_KEYS), null);

export const DOCUMENT_KEYS = ["version", ...SNAPSHOT_KEYS, ...TALK_KEYS];

/** The version comes first: a newer file may have fields that this reader would call misspelt. */
export function readVersion(raw: unknown): void {
  const version = readExtended(peek(raw, [], "version") ?? FORMAT_VERSION, ["version"]);
  if (version !== FORMAT_VERSION) {
    const reason = version > FORMAT_VERSION ? "comes from a newer Fejér Lab" : "does not exist";
    throw new InputError(
      ["version"],
      `version ${version} ${reason}; this one reads version ${FORMAT_VERSION}`,
    );
  }
}

/** What the product has written has its blocks, and needs no `split`. For anything else, see `readDocument`. */
export function readStored(raw: unknown, split: Splitter | null = null): LabDocument {
  readVersion(raw);
  if (peek(raw, [], "handIn") !== undefined)
    throw new InputError([], "it is a student's hand-in, which is marked on its worksheet's page");
  const record = openRecord(raw, [], DOCUMENT_KEYS);
  const isGiven = (key: string) => record(key, () => true, false);
  // A talk that was written by hand need not repeat a problem outside its scenes.
  const alone = isGiven("scenes") && !SNAPSHOT_KEYS.some(isGiven) && talkIn(record, split);
  if (alone && alone.scenes.length > 0) return talkDocument(alone);
  return withTalk(readSnapshot(record, split), talkIn(record, split));
}

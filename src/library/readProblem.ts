// What `solve` and `steps` are given: a text, a problem file's object, or one with own parts.
import { readDocumentText } from "../formats/file";
import { readDocument } from "../formats/readDocument";
import { DOCUMENT_KEYS, readVersion } from "../formats/readStored";
import { checkApplies, METHOD_KEYS, readMethodSettings } from "../formats/readMethodSettings";
import { writeDocument } from "../formats/writeDocument";
import type { LabDocument } from "../problem/document";
import type { Picks } from "../problem/document";
import { InputError, type Path } from "../problem/inputError";
import { PROBLEM_DEFAULTS, type MethodSettings, type Problem } from "../problem/problem";
import {
  isRecord,
  openRecord,
  readExtended,
  readInteger,
  readSigned,
  type RecordReader,
} from "../problem/values";
import type { Stopping } from "../methods/driver";
import { isOwnBlock, isOwnOperator } from "./ownParts";
import { isNumberList, readAnyVector } from "./plainValues";
import { readParts, type Parts } from "./readBlocks";

/** A checked problem, ready to run. */
export interface Job extends Parts, Stopping, MethodSettings {
  /** (x₀, v₀*) */
  start: Float64Array;
  balance: number;
  /** The steps that a file has picked by hand. */
  picks: Picks;
  /** The page's reading of it, where it has a text to answer in. */
  typed: Problem | null;
}

const KEYS = [...DOCUMENT_KEYS, "balance"];

const fieldOf = (record: RecordReader, key: string) => record(key, (raw) => raw);

function readStart(raw: unknown, path: Path, p: number, q: number, origin?: Problem["start"]) {
  // A result or a step has x and v among other fields, and is a start as it stands.
  const given = isRecord(raw) && raw.x && raw.v ? { x: raw.x, v: raw.v } : (raw ?? {});
  const record = openRecord(given, path, ["x", "v"]);
  const part = (key: "x" | "v", dim: number) =>
    record(key, (value, at) => readAnyVector(value ?? origin?.[key] ?? 0, at, dim));
  const start = new Float64Array(p + q);
  start.set(part("x", p));
  start.set(part("v", q), p);
  return start;
}

const readLastStep = (raw: unknown, path: Path) =>
  raw === Infinity ? raw : readInteger(raw, path, 0, Number.MAX_SAFE_INTEGER);

function readBalance(raw: unknown, path: Path): number {
  const balance = readExtended(raw, path);
  if (balance > 0 && balance < Infinity) return balance;
  throw new InputError(path, `it must be a positive number, not ${balance}`);
}

const asPlain = (raw: unknown): unknown =>
  isNumberList(raw)
    ? Array.from(raw, asPlain)
    : isRecord(raw)
      ? Object.fromEntries(Object.entries(raw).map(([key, value]) => [key, asPlain(value)]))
      : raw;

/** A text and steps picked by hand belong to the page's documents, and have their limits. */
function documentOf(record: RecordReader): LabDocument | null {
  const field = (key: string) => fieldOf(record, key);
  const hasOwnParts = isOwnOperator(field("L")) || [field("A"), field("B")].flat().some(isOwnBlock);
  if (hasOwnParts || (field("text") === undefined && field("byHand") === undefined)) return null;
  const keys = [
    "text",
    "dialect",
    "placements",
    "scaling",
    "naming",
    "A",
    "B",
    "L",
    "byHand",
    "method",
  ];
  return readDocument(Object.fromEntries(keys.map((key) => [key, asPlain(field(key))])));
}

/** Blocks as the page holds them, in the fields of a file. */
const fileBlocks = ({ A, B, L }: Problem) => ({
  A: A.map(({ dim, operator, shift }) => ({ dim, ...operator, z: shift })),
  B: B.map(({ dim, operator, shift }) => ({ dim, ...operator, r: shift })),
  L,
});

/** Settings beside the problem would be passed over in silence. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  const stray = isRecord(options) && Object.keys(options).find((key) => !known.includes(key));
  if (stray)
    throw new InputError(
      [stray],
      `it is no option: settings go in the problem, as in { text, ${stray}: … }`,
    );
}

export function readProblem(raw: unknown): Job {
  if (raw instanceof Uint8Array)
    throw new InputError([], 'these are bytes: give a text, as from readFileSync(path, "utf8")');
  if (typeof raw !== "string" && !isRecord(raw))
    throw new InputError([], "give a problem as a text, or as an object with A, B and L");
  const read = typeof raw === "string" ? readDocumentText(raw) : null;
  const fields = read ? writeDocument(read) : raw;
  readVersion(fields);
  const record = openRecord(fields, [], KEYS);
  const document = read ?? documentOf(record);
  const parts = readParts(document ? openRecord(fileBlocks(document.problem), [], KEYS) : record);
  const { p, q } = parts.system;
  const maxIterations = record("maxIterations", readLastStep, PROBLEM_DEFAULTS.maxIterations);
  const plain = Object.fromEntries(METHOD_KEYS.map((key) => [key, asPlain(fieldOf(record, key))]));
  const counts = { A: parts.system.A.length, B: parts.system.B.length };
  const settings = readMethodSettings(openRecord(plain, [], KEYS), counts);
  checkApplies(settings, parts.system);
  const { picks = [], picking = false } = document?.byHand ?? {};
  return {
    ...parts,
    start: record("start", (value, path) => readStart(value, path, p, q, document?.problem.start)),
    ...settings,
    tolerance: record(
      "tolerance",
      (value, path) => readSigned(value, path, "nonnegative"),
      PROBLEM_DEFAULTS.tolerance,
    ),
    maxIterations,
    balance: record("balance", readBalance, 1),
    // A pick that is still being chosen is no step yet.
    picks: picking ? picks.slice(0, -1) : picks,
    typed: document?.problem.source ? document.problem : null,
  };
}

import { readRival } from "../formats/comparedRuns";
import { asMain } from "../problem/compared";
import type { Problem } from "../problem/problem";
import { running } from "../solver/run";

/** The run of an entry of a file's `rivals`. */
export const runRival = (problem: Problem, written: object) =>
  running(asMain(problem, readRival(written, [], problem)));

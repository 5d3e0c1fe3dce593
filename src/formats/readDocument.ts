// Reads a document from anyone: a text that comes without blocks is compiled.
import { compile, suggestedStart } from "../language/compile";
import type { LabDocument } from "../problem/document";
import { attempt, InputError, TextError } from "../problem/inputError";
import type { Splitter } from "./readProblem";
import { readStored } from "./readStored";

const split: Splitter = (text, splitting, path) => {
  const compiled = attempt(() => compile(text, splitting));
  if (compiled instanceof TextError) throw compiled.within(path);
  if (compiled instanceof InputError) throw compiled;
  const { A, B, L, sourceMap } = compiled;
  return { A, B, L, sourceMap, start: suggestedStart(compiled) };
};

export const readDocument = (raw: unknown): LabDocument => readStored(raw, split);

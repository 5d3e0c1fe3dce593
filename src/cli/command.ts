import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { readBaseAddress } from "../formats/address";
import type { LabDocument } from "../problem/document";
import { readDocumentBytes } from "../formats/file";
import { MOST_BYTES_READ } from "../formats/size";
import { attempt, InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { SPREAD_SIZE } from "../problem/mapView";
import { METHOD_IDS } from "../problem/problem";
import { readLink, writeLink } from "../formats/link";
import { readInteger } from "../problem/values";
import { MAP_SIZE } from "../solver/map/grid";
import { readAtMost } from "./input";
import { markFiles } from "./mark";
import { DEFAULT_PORT, serve } from "./server";
import { SWEEP_OPTIONS, sweepCsv } from "./sweep";
import { typedSolution, typedSummary } from "./typedAnswer";

const GREATEST_GRID = 1024;

const HELP = `Fejér Lab: the projective splitting method of Alotaibi, Combettes and Shahzad.

  fejer-lab [FILE] [--port N]
      Serve the page on 127.0.0.1 and print its address, with FILE open.
      The port is ${DEFAULT_PORT}, or any free one if that is taken.
  fejer-lab solve FILE [--json] [--trace N]
      Run the iteration and print a summary, or an object with --json.
      --trace adds steps 0 to N - 1.
  fejer-lab sweep FILE [--grid N] [--across AXIS] [--up AXIS]
                       [--colour C] [--from F] [--method M]
      Print CSV of the iterations for N x N values of the method's parameters:
      for the paper's, gamma and mu from 0.01 to 100. N is ${MAP_SIZE} unless given.
      AXIS  a parameter such as gamma, gammaMu (two steps alike), memory, a block
            such as A2 for its step, a coordinate of the start such as x1 or v2,
            or a named number. Add a range as in mu=1e-4:10.
      C     steps; rate adds the observed rate; reached adds the last point.
      F     start, or spread for the median over ${SPREAD_SIZE} fixed starts.
      M     another method than the file's:
            ${METHOD_IDS.join(", ").replace(/(.{40,66},) /g, "$1\n            ")}
  fejer-lab link FILE [--base URL]
      Print the share link, for the page at URL (else the one served here).
  fejer-lab mark WORKSHEET FILE...
      Mark the students' hand-ins, or folders of them. WORKSHEET is the talk's
      file or its link. The CSV goes to standard output, and a table with the
      files that could not be marked goes to standard error.

FILE is a problem file, a problem typed as on paper, or - for standard input:

  echo "max 3x + 2y s.t. x + y <= 4, x + 3y <= 6, x, y >= 0" | fejer-lab solve -

A file or an option that cannot be used gives exit code 2. --version prints the version.`;

const OPTIONS = {
  port: { type: "string" },
  json: { type: "boolean" },
  trace: { type: "string" },
  grid: { type: "string" },
  across: { type: "string" },
  up: { type: "string" },
  colour: { type: "string" },
  color: { type: "string" },
  from: { type: "string" },
  method: { type: "string" },
  base: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

const OPTIONS_OF: Record<string, string[]> = {
  solve: ["json", "trace"],
  sweep: ["grid", ...SWEEP_OPTIONS],
  link: ["base"],
  mark: [],
};

const misuse = (reason: string) => new InputError([], `${reason} (see fejer-lab --help)`);

function open(file: string): LabDocument {
  const document = attempt(() => readDocumentBytes(readAtMost(file, MOST_BYTES_READ + 1)));
  if (document instanceof InputError) throw new InputError([], `${file}: ${document.message}`);
  return document;
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw misuse((error as Error).message.split(/\.\s/)[0]);
  }
}

interface Printed {
  stdout: string;
  stderr: string;
}

async function outputOf(args: string[]): Promise<string | Printed> {
  const { values, positionals } = parse(args);
  if (values.help) return HELP;
  if (values.version)
    return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
  const command = Object.keys(OPTIONS_OF).find((name) => name === positionals[0]);
  const [file, ...others] = positionals.slice(command ? 1 : 0);
  if (others.length > 0 && command !== "mark")
    throw misuse(
      command
        ? `${command} takes one file`
        : `“${file}” is not a command: use solve, sweep, link or mark`,
    );
  const stray = Object.keys(values).find(
    (option) => !(command ? OPTIONS_OF[command] : ["port"]).includes(option),
  );
  if (stray) throw misuse(`--${stray} does not go with ${command ?? "serving the page"}`);
  const integer = (name: "port" | "trace" | "grid", least: number, most: number) =>
    values[name] === undefined ? undefined : readInteger(values[name], [`--${name}`], least, most);

  if (!command) {
    const fragment = file === undefined ? "" : writeLink(open(file));
    return (
      (await serve(fileURLToPath(new URL("../site", import.meta.url)), integer("port", 0, 65535))) +
      fragment
    );
  }
  if (file === undefined) throw misuse(`${command} needs a file`);
  if (command === "mark") {
    if (others.length === 0) throw misuse("mark needs a worksheet and then the files to mark");
    const fragment = /^(?:https?|file):[^#]*(#.*)$/s.exec(file)?.[1];
    return markFiles(fragment ? readLink(fragment) : open(file), others);
  }
  const document = open(file);
  if (command === "link")
    return (
      readBaseAddress(values.base ?? `http://127.0.0.1:${DEFAULT_PORT}/`) + writeLink(document)
    );
  if (command === "sweep")
    return sweepCsv(document, values, integer("grid", 2, GREATEST_GRID) ?? MAP_SIZE);
  const traced = integer("trace", 0, LIMITS.magnitude) ?? 0;
  return values.json
    ? JSON.stringify(typedSolution(document, traced))
    : typedSummary(document, traced);
}

/** What `fejer-lab` prints for these arguments, and its exit code. */
export async function runCommand(args: string[]) {
  try {
    const output = await outputOf(args);
    return {
      status: 0,
      ...(typeof output === "string" ? { stdout: `${output}\n`, stderr: "" } : output),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = error.message.replace(/\p{Cc}/gu, " ");
    return { status: 2, stdout: "", stderr: `fejer-lab: ${cause}\n` };
  }
}

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { exampleNamed } from "../content/examples";
import { readLink } from "../formats/link";
import { referenceCases } from "../testing/reference";
import { runCommand } from "./command";

const CORNER = "src/testing/reference/corner.json";
const example = (id, changes = {}) => ({ ...exampleNamed(id).file, ...changes });

const folder = mkdtempSync(join(tmpdir(), "fejer-lab-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs the command, with a file of this content in the place of "FILE". */
function cli(args, content = "") {
  const path = join(folder, "problem");
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return runCommand(args.map((arg) => (arg === "FILE" ? path : arg)));
}
const printed = async (args, content) => (await cli(args, content)).stdout;
const solve = async (file, ...args) =>
  JSON.parse(await printed(["solve", "FILE", "--json", ...args], file));

test("solve --json gives the answer, the nearest point of Z and the trace", async () => {
  const [{ problem, steps }] = referenceCases("traces");
  const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 7));
  expect((await solve(problem, "--trace", "3")).trace).toEqual(
    steps
      .slice(0, 3)
      .map((step) =>
        Object.fromEntries(Object.entries(step).map(([key, value]) => [key, near(value)])),
      ),
  );

  const result = await solve(example("segment"), "--trace", "1000");
  expect(result).toMatchObject({
    status: "converged",
    iterations: 22,
    v: near([-1]),
    kuhnTucker: { status: "found", nearest: near([-0.6, -1]) },
  });
  expect(result.trace).toHaveLength(23);
  expect(result.trace[22]).toMatchObject({ theta: 0, a: result.x });
  expect(await solve(example("no-solution"))).toMatchObject({
    status: "limit",
    kuhnTucker: { status: "empty", nearest: null },
  });
});

test("a typed problem is answered in its own names, and a refusal gives its line", async () => {
  const text = "# A farm\nmax 3a + 2b\nland: a + b <= 4\na, b >= 0\n";
  expect(await solve(text)).toMatchObject({
    variables: { a: 4, b: 0 },
    objective: 12,
    multipliers: { land: 3, "b >= 0": expect.closeTo(1, 9) },
  });
  expect(readLink(new URL(await printed(["link", "FILE"], text)).hash).problem.source.text).toBe(
    text,
  );
  expect(await cli(["solve", "FILE"], `${text}a^2 + b^2 >= 1`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 5: this constraint is not convex/),
  });
});

test("any run that ends exits 0, with a readable summary", async () => {
  expect(await cli(["solve", "FILE"], example("segment", { lambda: 3 }))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/diverged[^]*A segment[^]*Outside the theorem/),
  });
});

test("sweep is log-spaced from 0.01 to 100 inclusive, and agrees with solve", async () => {
  const [header, ...rows] = (await printed(["sweep", CORNER, "--grid", "3"])).trim().split("\n");
  expect(header).toBe("gamma,mu,iterations,status");
  expect(rows.map((row) => row.split(",").slice(0, 2).join())).toEqual(
    [0.01, 1, 100].flatMap((gamma) => [0.01, 1, 100].map((mu) => `${gamma},${mu}`)),
  );
  expect(rows[4]).toBe(
    `1,1,${JSON.parse(await printed(["solve", CORNER, "--json"])).iterations},converged`,
  );
});

test("sweep takes the map's axes, colour, starts and method", async () => {
  const text = "w = 1\nmin w|x| + (x - 3)^2/2";
  const options = "--grid 3 --across w=0:4 --up x=-1:1 --colour reached --method admm".split(" ");
  const [header, ...rows] = (await printed(["sweep", "FILE", ...options], { text }))
    .trim()
    .split("\n");
  expect(header).toMatch(/^w,x1,iterations,status,reached_x1/);
  expect(
    rows.map((row) => row.split(",").map(Number)).map(([w, from, , , x]) => [w, from, x]),
  ).toEqual(
    [0, 2, 4].flatMap((w) =>
      [-1, 0, 1].map((from) => [w, from, expect.closeTo(Math.max(0, 3 - w), 6)]),
    ),
  );
  expect(
    await printed([
      "sweep",
      CORNER,
      ..."--grid 2 --across λ --colour rate --from spread".split(" "),
    ]),
  ).toMatch(/^lambda,mu,iterations,status,rate,start_x1,start_x2,start_v1,start_v2\n0\.5,0\.01,/);
});

test("link prints a link to the file", async () => {
  const link = new URL(await printed(["link", CORNER, "--base", "https://example.org/lab/#old"]));
  expect(link.pathname).toBe("/lab/");
  expect(readLink(link.hash).problem.title).toBe("Corner");
});

test("what cannot be used exits 2, with the cause on standard error", async () => {
  for (const [args, file, cause] of [
    [["solve", "FILE"], example("segment", { L: [[1, 2]] }), "L[0]: expected 1 number"],
    [["solve", "missing.json"], undefined, "missing.json: there is no such file"],
    [["solve", "src"], undefined, "it is a folder"],
    [["solve"], undefined, "needs a file"],
    [["slove", CORNER], undefined, "not a command"],
    [["solve", CORNER, "--grid", "3"], undefined, "--grid does not go with solve"],
    [["sweep", CORNER, "--grid", "1"], undefined, "--grid: it must be a whole number"],
    [["sweep", CORNER, "--up", "x3"], undefined, "--up: “x3” is not an axis"],
    [["sweep", CORNER, "--up", "mu=0:1"], undefined, "--up: the range must rise"],
    [["sweep", CORNER, "--across", "mu", "--up", "gammaMu"], undefined, "the same thing"],
    [["--prot", "1"], undefined, "--prot"],
  ]) {
    expect(await cli(args, file)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  }
});

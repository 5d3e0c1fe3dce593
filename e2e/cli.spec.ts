import { execFileSync, spawn, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { readLink } from "../src/formats/link";
import { referenceCases } from "../src/testing/reference";
import { example, expect, OWN_PROFILE, test } from "./lab";

const CORNER = "src/testing/reference/corner.json";
const cli = (args, file) =>
  spawnSync("node", ["dist/cli/main.js", ...args], {
    encoding: "utf8",
    input: typeof file === "string" ? file : file && JSON.stringify(file),
  });
const solve = (file, ...args) => JSON.parse(cli(["solve", "-", "--json", ...args], file).stdout);

test("solve --json gives the answer, the nearest point of Z and the trace", () => {
  const [{ problem, steps }] = referenceCases("traces");
  const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 7));
  expect(solve(problem, "--trace", "3").trace).toEqual(
    steps
      .slice(0, 3)
      .map((step) =>
        Object.fromEntries(Object.entries(step).map(([key, value]) => [key, near(value)])),
      ),
  );

  const result = solve(example("segment"), "--trace", "1000");
  expect(result).toMatchObject({
    status: "converged",
    iterations: 22,
    v: near([-1]),
    kuhnTucker: { status: "found", nearest: near([-0.6, -1]) },
  });
  expect(result.trace).toHaveLength(23);
  expect(result.trace[22]).toMatchObject({ theta: 0, a: result.x });
  expect(solve(example("no-solution"))).toMatchObject({
    status: "limit",
    kuhnTucker: { status: "empty", nearest: null },
  });
});

test("a typed problem is answered in its own names, and a refusal gives its line", () => {
  const text = "# A farm\nmax 3a + 2b\nland: a + b <= 4\na, b >= 0\n";
  expect(solve(text)).toMatchObject({
    variables: { a: 4, b: 0 },
    objective: 12,
    multipliers: { land: 3, "b >= 0": expect.closeTo(1, 9) },
  });
  expect(readLink(new URL(cli(["link", "-"], text).stdout).hash).problem.source.text).toBe(text);
  expect(cli(["solve", "-"], `${text}a^2 + b^2 >= 1`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 5: this constraint is not convex/),
  });
});

test("any run that ends exits 0, with a readable summary", () => {
  expect(cli(["solve", "-"], example("segment", { lambda: 3 }))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/diverged[^]*A segment[^]*Outside the theorem/),
  });
});

test("sweep is log-spaced from 0.01 to 100 inclusive, and agrees with solve", () => {
  const [header, ...rows] = cli(["sweep", CORNER, "--grid", "3"]).stdout.trim().split("\n");
  expect(header).toBe("gamma,mu,iterations,status");
  expect(rows.map((row) => row.split(",").slice(0, 2).join())).toEqual(
    [0.01, 1, 100].flatMap((gamma) => [0.01, 1, 100].map((mu) => `${gamma},${mu}`)),
  );
  expect(rows[4]).toBe(
    `1,1,${JSON.parse(cli(["solve", CORNER, "--json"]).stdout).iterations},converged`,
  );
});

test("sweep takes the map's axes, colour, starts and method", () => {
  const text = "w = 1\nmin w|x| + (x - 3)^2/2";
  const options = "--grid 3 --across w=0:4 --up x=-1:1 --colour reached --method admm".split(" ");
  const [header, ...rows] = cli(["sweep", "-", ...options], { text })
    .stdout.trim()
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
    cli(["sweep", CORNER, ..."--grid 2 --across λ --colour rate --from spread".split(" ")]).stdout,
  ).toMatch(/^lambda,mu,iterations,status,rate,start_x1,start_x2,start_v1,start_v2\n0\.5,0\.01,/);
});

test("link prints a link to the file", () => {
  const link = new URL(cli(["link", CORNER, "--base", "https://example.org/lab/#old"]).stdout);
  expect(link.pathname).toBe("/lab/");
  expect(readLink(link.hash).problem.title).toBe("Corner");
});

test("what cannot be used exits 2, with the cause on standard error", () => {
  for (const [args, file, cause] of [
    [["solve", "-"], example("segment", { L: [[1, 2]] }), "L[0]: expected 1 number"],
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
    expect(cli(args, file)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  }
});

test(
  "installed from a pack, it serves the page with a file open, and nothing else",
  OWN_PROFILE,
  async ({ lab }, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true });
    writeFileSync(join(outputDir, "package.json"), "{}");
    // A copy without scripts: npm would otherwise rebuild the site under the other tests.
    const staged = join(outputDir, "staged");
    const { scripts, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
    expect(scripts.prepare).toContain("npm run build");
    for (const folder of manifest.files) cpSync(folder, join(staged, folder), { recursive: true });
    writeFileSync(join(staged, "package.json"), JSON.stringify(manifest));
    // On Windows npm and the installed command are batch files, which only a shell runs.
    const shell = process.platform === "win32";
    const npm = (...args) =>
      execFileSync("npm", args, { cwd: outputDir, encoding: "utf8", stdio: "pipe", shell }).trim();
    npm("install", "--offline", `./${npm("pack", "./staged")}`);
    const bin = join(outputDir, "node_modules/.bin/fejer-lab");
    expect(
      execFileSync(shell ? `"${bin}"` : bin, ["--help"], { encoding: "utf8", shell }),
    ).toContain("fejer-lab sweep FILE");

    const server = spawn(process.execPath, [
      join(outputDir, "node_modules/fejer-lab/dist/cli/main.js"),
      CORNER,
      "--port",
      "0",
    ]);
    try {
      const address = await new Promise((resolve) =>
        server.stdout.once("data", (line) => resolve(String(line).trim())),
      );
      await lab.load(address);
      await expect(lab.page).toHaveTitle(/Corner/);
      const { hostname, port } = new URL(address);
      expect(hostname).toBe("127.0.0.1");
      for (const path of [
        "/../cli/main.js",
        "/%2e%2e/%2e%2e/package.json",
        "/assets/../../../package.json",
        "/assets/",
        "/%",
      ]) {
        expect(
          await new Promise((resolve) =>
            get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)),
          ),
        ).toBe(404);
      }
    } finally {
      server.kill();
    }
  },
);

// The built command as a process. What each command says is tested in src/cli.
import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";

const solve = (input) =>
  spawnSync("node", ["dist/cli/main.js", "solve", "-", "--json"], { encoding: "utf8", input });

test("the command reads standard input, and answers by its output and its exit code", () => {
  const text = "max 3a + 2b\na + b <= 4\na, b >= 0\n";
  const { status, stdout, stderr } = solve(text);
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout).variables).toEqual({ a: 4, b: 0 });
  expect(solve(`${text}a^2 + b^2 >= 1`)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^fejer-lab: -: line 4: .*\n$/),
  });
});

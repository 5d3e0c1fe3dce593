import { readFileSync, writeFileSync } from "node:fs";
import { run } from "../scripts/package/install.js";
import { referenceCases } from "../src/testing/reference";
import { expect, Lab, test } from "./lab";

test("the built library runs in a browser's worker, and to the last bit as the command line does", async ({
  page,
}) => {
  const { problem } = referenceCases("traces").at(-1);
  const script = `${readFileSync("dist/lib/index.js", "utf8")}
    postMessage([solve(${JSON.stringify(problem)}), solve("min |x| + (x - 3)^2").variables]);`;
  await new Lab(page).goTo("icon.svg");
  const [result, variables] = await page.evaluate((code) => {
    const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    return new Promise((resolve, reject) =>
      Object.assign(new Worker(url, { type: "module" }), {
        onmessage: ({ data }) => resolve(data),
        onerror: reject,
      }),
    );
  }, script);
  expect(variables).toEqual({ x: 2.5 });
  writeFileSync(test.info().outputPath("problem.json"), JSON.stringify(problem));
  const printed = run(
    ".",
    "node",
    "dist/cli/main.js",
    "solve",
    test.info().outputPath("problem.json"),
    "--json",
  );
  expect(JSON.parse(printed)).toMatchObject(result);
});

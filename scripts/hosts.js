// Runs the recipes of docs/element.md in the real programs, against the built site. It is run by hand:
//
//   micromamba create -p DIR -c conda-forge quarto jupyterlab anywidget
//   npm install --prefix DIR reveal.js
//   REVEAL=DIR/node_modules/reveal.js micromamba run -p DIR node scripts/hosts.js [quarto] [reveal] [jupyter]
import { expect as usual } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { centreInFrame, withBuiltPage } from "./browser.js";

const expect = usual.configure({ timeout: 30_000 });
const folder = mkdtempSync(join(tmpdir(), "fejer-lab-hosts-"));

/** The first block of code under a heading. */
const recipe = (heading, site) =>
  /^(`{3,})\w+\n([^]*?)^\1$/m
    .exec(readFileSync("docs/element.md", "utf8").split(`\n## ${heading}`)[1])[2]
    .replaceAll("https://your.site/lab/", site);

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return pathToFileURL(join(folder, name)).href;
}

/** Drags the start, which must end under the pointer at any scale, and sets γ to 3. */
async function useLab(page) {
  const lab = page.frameLocator("fejer-lab iframe");
  const start = lab.getByRole("button", { name: /^Start/ }).first();
  await expect(start).toBeAttached();
  await expect(lab.getByRole("textbox", { name: "γ" })).toBeVisible();
  // A slide is still moving in, or the frame still finding its height.
  await page.waitForTimeout(2000);
  const centre = () => centreInFrame(page.locator("fejer-lab iframe"), start);
  const [x, y] = await centre();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 120, y, { steps: 6 });
  await expect.poll(async () => Math.abs((await centre())[0] - (x - 120))).toBeLessThan(8);
  await page.mouse.up();
  await lab.getByRole("textbox", { name: "γ" }).fill("3");
  await expect
    .poll(() => page.locator("fejer-lab").evaluate(({ report }) => report))
    .toMatchObject({ parameters: { gamma: 3 }, answer: { x: [usual.closeTo(1.5, 5)] } });
}

const HOSTS = {
  async quarto(page, site) {
    write("page.qmd", recipe("Quarto", site));
    for (const format of ["html", "revealjs"]) {
      const output = `${format}.html`;
      execFileSync("quarto", ["render", "page.qmd", "--quiet", "--to", format, "-o", output], {
        cwd: folder,
      });
      await page.goto(pathToFileURL(join(folder, output)).href);
      await useLab(page);
    }
  },

  async reveal(page, site) {
    cpSync(join(process.env.REVEAL, "dist"), join(folder, "reveal"), { recursive: true });
    const deck = `<!doctype html><meta charset="utf-8">
      <link rel="stylesheet" href="reveal/reveal.css">
      <div class="reveal"><div class="slides"><section>First</section>${recipe("reveal.js", site)}</div></div>
      <script src="reveal/reveal.js"></script><script>Reveal.initialize()</script>`;
    for (const size of [
      { width: 1920, height: 1080 },
      { width: 800, height: 500 },
    ]) {
      await page.setViewportSize(size);
      await page.goto(write("deck.html", deck));
      await page.locator(".reveal.ready").waitFor();
      await page.keyboard.press("ArrowRight");
      expect(Math.abs((await page.evaluate("Reveal.getScale()")) - 1)).toBeGreaterThan(0.2);
      await useLab(page);
    }
  },

  async jupyter(page, site) {
    const sources = [
      recipe("Jupyter", site),
      'print("read", lab.parameters["gamma"], round(lab.answer["variables"]["x"], 4))',
      'lab.problem = "min |x| + (x - 5)^2"',
    ];
    const cells = sources.map((source, i) => ({
      id: `cell${i}`,
      cell_type: "code",
      source,
      metadata: {},
      outputs: [],
      execution_count: null,
    }));
    const metadata = { kernelspec: { name: "python3", display_name: "Python 3" } };
    write("lab.ipynb", JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells }));
    const token = randomUUID();
    const options = [
      "--no-browser",
      "--allow-root",
      "--ip=127.0.0.1",
      "--expose-app-in-browser",

      "--LabApp.extension_manager=readonly",
      "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ];
    const server = spawn("jupyter-lab", options, {
      cwd: folder,
      env: {
        ...process.env,
        JUPYTER_TOKEN: token,
        JUPYTER_CONFIG_DIR: folder,
        JUPYTER_RUNTIME_DIR: folder,
      },
    });
    try {
      let log = "";
      server.stderr.on("data", (text) => (log += text));
      await expect.poll(() => log).toMatch(/127\.0\.0\.1:\d+/);
      await page.goto(`http://${/127\.0\.0\.1:\d+/.exec(log)}/lab/tree/lab.ipynb?token=${token}`);
      await expect(page.getByText("| Idle")).toBeVisible();
      const runCell = (index) =>
        page.evaluate((index) => {
          window.jupyterapp.shell.currentWidget.content.activeCellIndex = index;
          return window.jupyterapp.commands.execute("notebook:run-cell");
        }, index);
      await runCell(0);
      await page.locator("fejer-lab").scrollIntoViewIfNeeded();
      await useLab(page);
      await runCell(1);
      await expect(page.getByText("read 3 1.5")).toBeAttached();
      await runCell(2);
      await page.locator("fejer-lab").scrollIntoViewIfNeeded();
      await expect(async () => {
        await runCell(1);
        await usual(page.getByText("read 1 4.5")).toBeAttached();
      }).toPass({ timeout: 30_000 });
    } finally {
      server.kill();
    }
  },
};

await withBuiltPage(async (browser, site) => {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HOSTS)) {
    const page = await browser.newPage({
      viewport: { width: 1440, height: 1300 },
      reducedMotion: "reduce",
    });
    // The programs would fetch fonts and MathJax, which the lab does not need.
    await page.route(/^https?:\/\/(?!127\.0\.0\.1:)/, (route) => route.abort());
    try {
      await HOSTS[name](page, site);
      console.log(`${name} works.`);
    } catch (error) {
      console.error(`${name} failed. ${error.stack}`);
      process.exitCode = 1;
    }
    await page.screenshot({ path: join(folder, `${name}.png`) });
    await page.close();
  }
  console.log(`The pages and their screenshots are in ${folder}.`);
});

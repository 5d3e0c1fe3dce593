import { centreOf, drag, expect, test } from "./lab";

const TYPED = [
  "",
  "-",
  "0",
  "1",
  "−2",
  "1/3",
  "1e9",
  "1e-9",
  "inf",
  "0,5",
  "x^3",
  "n + 1",
  "[1, 2]",
  "<i>",
  "2.5",
  "7",
];
const STEPS = Number(process.env.FEJER_LAB_WALK ?? 130);
const CONTROLS =
  ":is(button, input, select, summary, .handle):visible:not(:disabled, [type=file], [readonly])";
/** These leave the page's controls, or save files. */
const AVOIDED = /^(Present|Export|Share)/;

function generator(seed) {
  return (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
}

async function use(control, page, choose) {
  const { tag, type, options, min, max } = await control.evaluate((element) => ({
    tag: element.tagName,
    type: element.type,
    min: element.min,
    max: element.max,
    options: [...(element.options ?? [])]
      .filter(({ disabled }) => !disabled)
      .map(({ value }) => value),
  }));
  if (tag === "SELECT") return control.selectOption(options[choose(options.length)]);
  if (type === "range") return control.fill([min, max][choose(2)]);
  if (type === "text") return control.fill(TYPED[choose(TYPED.length)]);
  if (tag !== "g") return control.dispatchEvent("click");
  const [x, y] = await centreOf(control);
  return drag(page, [x, y], [x + choose(300) - 150, y + choose(300) - 150]);
}

for (const seed of [11, 2014, 31647]) {
  test(`a random walk over the controls, with seed ${seed}, never breaks the page or the document`, async ({
    lab,
    page,
  }) => {
    test.slow();
    const choose = generator(seed);
    await lab.open();
    for (let step = 0; step < STEPS; step++) {
      const cover = page.locator("dialog[open], .menu");
      const covered = (await cover.count()) > 0;
      const controls = (covered ? cover.first() : page).locator(CONTROLS);
      const all = await controls.elementHandles();
      const control = all[choose(all.length)];
      if (AVOIDED.test(await control.textContent())) continue;
      // A control may go away between being found and being used.
      await use(control, page, choose).catch((error) =>
        expect(error.message).toMatch(/not attached|detached|null/),
      );
      if (covered && choose(2)) await page.keyboard.press("Escape");
      await lab.settle();
      await expect(
        page.locator(".fault, .katex-error, .notice.problem:has-text('solver')"),
      ).toHaveCount(0);
      expect(await page.locator("main").innerHTML()).not.toMatch(/NaN|Infinity/);
      if (!page.url().includes("#lesson")) expect(lab.document).not.toThrow();
    }
  });
}

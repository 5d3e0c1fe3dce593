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
  "last*s/t",
  "[1, 2]",
  "<i>",
  "2.5",
  "7",
  "min |x| + y^2 s.t. x + y >= 1",
  "c = 2\nmax c x, x <= 3",
];
const STEPS = Number(process.env.FEJER_LAB_WALK ?? 130);
const CONTROLS =
  ":is(button, input, select, summary, .handle, [contenteditable]):not(:disabled, [type=file], [readonly])";
/** These leave the page's controls, or save files. */
const AVOIDED = "^(Present|Export|Share)";

function generator(seed) {
  return (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
}

/** Runs in the page, in one call: the walk's time would otherwise go to asking about each control. */
async function pickControl([selector, avoided, roll]) {
  let cover, all;
  // A lesson's page or a menu has no controls until its code has come.
  for (let frames = 0; ; frames++) {
    cover = document.querySelector("dialog[open], .menu");
    all = [...(cover ?? document).querySelectorAll(selector)].filter(
      (control) => control.checkVisibility() && !new RegExp(avoided).test(control.textContent),
    );
    if (all.length > 0) break;
    if (frames > 1000) throw new Error(`Nothing to use in “${(cover ?? document.body).innerText}”`);
    await new Promise(requestAnimationFrame);
  }
  document.querySelector("[data-picked]")?.removeAttribute("data-picked");
  const control = all[roll % all.length];
  control.setAttribute("data-picked", "");
  const { tagName: tag, min, max } = control;
  const type = control.isContentEditable ? "text" : control.type;
  const options = [...(control.options ?? [])]
    .filter(({ disabled }) => !disabled)
    .map(({ value }) => value);
  const clicks = !["SELECT", "g", "circle"].includes(tag) && !["range", "text"].includes(type);
  if (clicks) control.click();
  return { tag, type, min, max, options, clicks, covered: cover !== null };
}

const faultsInPage = () => [
  ...[...document.querySelectorAll(".fault, .katex-error, .notice.problem")]
    .filter((part) => !part.matches(".notice") || part.textContent.includes("solver"))
    .map(({ textContent }) => textContent),
  ...(document.querySelector("main").innerHTML.match(/(NaN|Infinity).{0,200}/g) ?? []),
];

async function use({ tag, type, options, min, max }, page, choose) {
  const control = await page.$("[data-picked]");
  if (!control) return;
  if (tag === "SELECT") return control.selectOption(options[choose(options.length)]);
  if (type === "range") return control.fill([min, max][choose(2)]);
  if (type === "text") return control.fill(TYPED[choose(TYPED.length)]);
  const [x, y] = await centreOf(control);
  return drag(page, [x, y], [x + choose(300) - 150, y + choose(300) - 150]);
}

for (const seed of [11, 2014, 31647]) {
  test(`a random walk over the controls, with seed ${seed}, never breaks the page or the document @long`, async ({
    lab,
    page,
  }) => {
    test.slow();
    const choose = generator(seed);
    await lab.load();
    for (let step = 0; step < STEPS; step++) {
      const picked = await page.evaluate(pickControl, [CONTROLS, AVOIDED, choose(1e6)]);
      // A control may go away between being found and being used.
      if (!picked.clicks)
        await use(picked, page, choose).catch((error) =>
          expect(error.message).toMatch(/not attached|detached|null/),
        );
      if (picked.covered && choose(2)) await page.keyboard.press("Escape");
      await lab.settle();
      expect(await page.evaluate(faultsInPage)).toEqual([]);
      expect(lab.document).not.toThrow();
    }
  });
}

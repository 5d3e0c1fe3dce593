// How long a hard text holds the main thread: when it is pasted, at a keystroke, and when typed over.
import { HARD_TEXTS } from "./hardTexts.js";

const MOST_MILLISECONDS = 200;
const only = new RegExp(process.env.FEJER_LAB_ONLY ?? "");

/** The longest wait for the main thread, from now until `bench.longestWait` is called. */
function watchInPage() {
  let [longest, before] = [0, performance.now()];
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - before);
    before = performance.now();
  });
  window.bench.longestWait = async () => {
    await window.bench.frames(12);
    clearInterval(timer);
    return longest;
  };
}

export async function* typing(withPage) {
  const file = { text: "min x^2 + |y|\nx + y >= 1", view: { room: "problem" } };
  yield* await withPage(file, async (page) => {
    await page.getByLabel("Problem text").click();
    await page.evaluate(() => window.bench.atRest());
    async function waitDuring(act) {
      await page.evaluate(watchInPage);
      await act();
      return page.evaluate(() => window.bench.longestWait());
    }
    const rows = [];
    for (const [name, text] of Object.entries(HARD_TEXTS).filter(([name]) => only.test(name))) {
      await page.keyboard.press("ControlOrMeta+a");
      const pasted = await waitDuring(() =>
        page.evaluate((text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          const paste = new ClipboardEvent("paste", { clipboardData, bubbles: true });
          document.activeElement.dispatchEvent(paste);
        }, text),
      );
      const stroke = await waitDuring(() => page.keyboard.press("Space"));
      const shown = await page.getByLabel("Problem text").textContent();
      await page.keyboard.press("ControlOrMeta+a");
      const over = await waitDuring(() => page.keyboard.type("mi"));
      rows.push({
        what: `Typing: ${name}`,
        value: Math.max(pasted, stroke, over),
        unit: " ms",
        most: MOST_MILLISECONDS,
        fails: shown.length <= "mi ".length,
        note: `paste ${Math.round(pasted)}, key ${Math.round(stroke)}, typed over ${Math.round(over)}`,
      });
    }
    return rows;
  });
}

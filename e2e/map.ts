// The Parameters room as the tests see it.
import { expect } from "./lab";

export const mapOf = (page) => page.getByRole("application", { name: /Arrow keys set/ });
export const readoutOf = (page) => page.getByRole("note", { name: "Map cell" });
export const rowOf = (page, name) => page.getByRole("row", { name });
export const stepsOfRun = (page) =>
  rowOf(page, /this run/)
    .getByRole("cell")
    .first();

export const filled = (page) =>
  expect(mapOf(page)).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });

export async function choose(page, choices) {
  for (const [name, label] of Object.entries(choices))
    await page.getByRole("combobox", { name, exact: true }).selectOption({ label });
}

/** The middle of a cell, on the page. */
export async function placeOf(page, column, row) {
  await mapOf(page).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await mapOf(page).boundingBox();
  return [x + ((column + 0.5) * width) / 128, y + height - ((row + 0.5) * height) / 128];
}

/** The values at a pixel of the cells, read off the tick labels as a person would. */
export async function valuesAt(page, pixel, logarithmic) {
  const pane = page.locator('[data-pane="map"]');
  const corner = await mapOf(page).evaluate((map) => [map.offsetLeft, map.offsetTop]);
  return Promise.all(
    [0, 1].map(async (i) => {
      const ticks = await pane
        .locator(`[data-name="tick-${i}"]`)
        .evaluateAll(
          (all, name) =>
            all.map((tick) => [
              Number(tick.textContent.replaceAll("−", "-")),
              Number(tick.getAttribute(name)) - (name === "y" ? 4 : 0),
            ]),
          "xy"[i],
        );
      const [[first, from], [last, to]] = [ticks[0], ticks.at(-1)];
      const share = (corner[i] + pixel[i] - from) / (to - from);
      return logarithmic[i] ? first * (last / first) ** share : first + share * (last - first);
    }),
  );
}

/** Points at a cell, and returns the numbers of what is written about it. */
export async function numbersAt(page, column, row, pattern) {
  await page.mouse.move(...(await placeOf(page, column, row)));
  await expect(readoutOf(page)).toHaveText(pattern);
  const text = await readoutOf(page).textContent();
  return pattern
    .exec(text)
    .slice(1)
    .map((number) => Number(number.replaceAll("−", "-").replaceAll(",", "")));
}

import { FURTHER, LESSONS } from "../src/content/lessons";
import { GLOSSARY, TERM_IDS } from "../src/content/lessons/glossary";
import { openingValues } from "../src/content/lessons/knobs";
import { viewportFor } from "../src/content/lessons/pictures/drawing";
import { spoken } from "../src/plot/markup";
import { settingsOf, solvedValues } from "../src/testing/lessons";
import { faultsOf } from "./axe";
import { centreOf, drag, example, expect, gap, middle, PHONE, side, swipe, test } from "./lab";

const status = (page, name) => page.getByRole("status", { name, exact: true });
/** The page sets a star as ∗, a norm's bars as ∥, and a power without its caret. */
const asShown = (markup) =>
  spoken(markup).replaceAll("*", "∗").replaceAll("‖", "∥").replaceAll("^", "");

/** Moves the sliders, or else drags the handles, from one setting of a card's knobs to another. */
async function turn(lab, card, from, to) {
  const moved = Object.keys(to).filter((name) => to[name] !== from[name]);
  for (const name of moved) {
    const { label, stops, names } = card.knobs[name];
    const stop = stops.indexOf(to[name]);
    if (names) await lab.button(asShown(names[stop])).click();
    else if (label) await lab.slider(spoken(label)).fill(String(stop));
  }
  let left = moved.filter((name) => !card.knobs[name].label);
  for (const [i, picture] of card.show(to, true).pictures.entries())
    for (const { name, at, move } of picture.handles ?? []) {
      if (!left.some((knob) => knob in move(at))) continue;
      left = left.filter((knob) => !(knob in move(at)));
      const [box, start] = await lab.page
        .locator("figure .canvas")
        .nth(i)
        .evaluate(
          (canvas, handle) =>
            [canvas, canvas.querySelector(`[aria-label="${handle}"]`)].map((part) =>
              part.getBoundingClientRect().toJSON(),
            ),
          name,
        );
      const { x, y } = viewportFor(picture, box).toPixel(at);
      await lab.page.mouse.move(start.x + start.width / 2, start.y + start.height / 2);
      await lab.page.mouse.down();
      await lab.page.mouse.move(box.x + x, box.y + y);
      await lab.page.mouse.up();
    }
}

async function rewrite(lab, card, erring) {
  const [verdict, editor] = [status(lab.page, "Task"), lab.field("Method text")];
  const { hint, method } = card.task;
  if (erring) {
    await editor.fill(card.method.replace("B(x)", "B(y)"));
    await expect(lab.page.getByRole("alert")).toContainText("Line 2: “y” is unknown");
    await expect(verdict).toContainText(`Not yet. ${asShown(hint)}`);
    await lab.button("Show me").click();
  } else await editor.fill(method);
  await expect(verdict).toHaveText(`✓ Done. ${asShown(card.show({}, true, method).success)}`);
}

async function doTask(lab, card, erring) {
  const verdict = status(lab.page, "Task");
  if (card.method) return rewrite(lab, card, erring);
  let values = openingValues(card);
  const miss = settingsOf(card, 4).find((one, i) => i > 0 && !card.show(one, true).success);
  // In one card every move meets the task.
  if (erring && miss) {
    await turn(lab, card, values, miss);
    await expect(verdict).toContainText(`Not yet. ${asShown(card.task.hint)}`);
    values = miss;
  }
  const solution = solvedValues(card, values);
  await turn(lab, card, values, solution);
  await expect(verdict).toHaveText(`✓ Done. ${asShown(card.show(solution, true).success)}`);
}

async function predict(lab, { options, right }, chosen) {
  await lab.page.getByRole("group", { name: "Prediction" }).getByRole("button").nth(chosen).click();
  const said = (heading, [answer, reason]) => asShown(`${heading} “${answer}”. ${reason}`);
  await expect(status(lab.page, "Answer").locator(".right, .wrong")).toHaveText(
    chosen === right
      ? [said("✓ Right:", options[right])]
      : [said("✗ You chose:", options[chosen]), said("The answer:", options[right])],
  );
}

/** The lessons whose stage is a page's own have their tests with that page. */
const DRAWN = LESSONS.filter(({ cards }) => cards.every(({ stage }) => !stage));

/** Words and controls that are cut off or stick out, and anything of the lab's own. */
const misfits = () =>
  [
    ...document.querySelectorAll(
      "html, .lesson-card, .lesson-foot, .lesson-dials, .reading, figcaption",
    ),
  ]
    .filter(
      (part) =>
        part.scrollWidth > part.clientWidth ||
        (!part.matches(".lesson-card") && part.scrollHeight > part.clientHeight + 4),
    )
    .concat(...document.querySelectorAll("aside, .player, .rooms, .pane, .fault"))
    .map(({ textContent }) => textContent);

/** The terms on the screen that have yet to be introduced, by their words or their Greek letters. */
async function strangers(page, known) {
  const shown = await page.locator("body").innerText();
  return TERM_IDS.filter((id) => {
    const { words, symbols = [] } = GLOSSARY[id];
    const said = words && new RegExp(`\\b(${words.source})\\b`, "i").test(shown);
    const written = symbols.some((symbol) => /[^a-z*]/i.test(symbol) && shown.includes(symbol));
    return !known.includes(id) && (said || written);
  });
}

/** Gives every wrong answer, coming back to the card for each. */
async function mispredict(lab, prediction) {
  const wrong = [...prediction.options.keys()].filter((option) => option !== prediction.right);
  for (const option of wrong) {
    await predict(lab, prediction, option);
    if (option === wrong.at(-1)) return;
    const ways = [lab.button("Back"), lab.button(/^(Next|Finish)/)];
    const [away, back] = (await ways[0].isDisabled()) ? ways.reverse() : ways;
    await away.dispatchEvent("click");
    await expect(lab.region("Lesson")).not.toContainText(asShown(prediction.question));
    await back.dispatchEvent("click");
    await expect(lab.region("Lesson")).toContainText(asShown(prediction.question));
  }
}

async function goThrough(lab, lessons, erring) {
  const { page } = lab;
  const known = [];
  for (const { id, cards } of lessons)
    for (const [index, card] of cards.entries()) {
      if (id === "recap" && index === 0) {
        await expect(page).toHaveURL(/#lesson=real-size\.1$/);
        await page.evaluate(() => (location.hash = "#lesson=recap"));
      }
      if (id === FURTHER[0].id && index === 0) {
        await lab.more("Lessons");
        await lab.button(new RegExp(FURTHER[0].title)).click();
      }
      await expect(lab.region("Lesson")).toContainText(asShown(card.text));
      const { task, prediction, introduces = [] } = card;
      known.push(...introduces);
      await test.step(`${id}.${index + 1}`, async () => {
        if (prediction && erring) await mispredict(lab, prediction);
        else if (prediction) await predict(lab, prediction, prediction.right);
        if (task) await doTask(lab, card, erring);
        expect(await (erring ? page.evaluate(misfits) : strangers(page, known))).toEqual([]);
      });
      await lab.button(/^(Next|Finish)/).dispatchEvent("click");
    }
  await lab.load();
  await lab.more("Lessons");
  await expect(page.getByRole("dialog").getByRole("button", { name: "Done" })).toContainText(
    lessons.map(({ title }) => title),
  );
}

for (const [way, erring] of [
  ["by right answers", false],
  ["on a phone, by wrong answers and misses", true],
])
  test.describe(way, () => {
    if (erring) test.use(PHONE);
    test("“Start here” leads through the whole course @long", async ({ lab }) => {
      test.slow();
      await lab.load();
      await lab.button("Start here").click();
      await goThrough(lab, DRAWN, erring);
    });
  });

test("the cards' pictures answer the learner", async ({ lab, page }) => {
  await test.step("a task is judged on release, and what was said goes when it is no longer true", async () => {
    await lab.load("#lesson=1.3");
    const [verdict, reading] = [status(page, "Task"), status(page, "Reading")];
    const { toPage, toMaths } = await lab.leading.scale();
    const ring = () => centreOf(lab.leading.handle("Blue ring"));
    await drag(page, await ring(), toPage([-1, 2]), async () => {
      await expect(reading).toContainText("is the point");
      await expect(verdict).toBeEmpty();
      await page.mouse.move(...toPage([-1, 1]));
    });
    await expect(verdict).toBeEmpty();

    await drag(page, await ring(), toPage([-1, 0.5]));
    await expect(verdict).toContainText("The graphs now cross");
    await expect(lab.region("Lesson")).not.toContainText("segment");
    expect(gap(toMaths(await lab.leading.point("Z")), [2, -0.5])).toBeLessThan(0.02);
    await drag(page, await ring(), toPage([-1, 1]), async () => {
      await expect(reading).toContainText("segment from (−1, −1) to (2, −1)");
      await expect(verdict).not.toContainText("cross");
    });
    await expect(verdict).toContainText("You have done this");
  });

  await test.step("a slider and a key are judged on release too, and “Show me” solves the task", async () => {
    await lab.open("#lesson=4.4");
    const { x, y, width, height } = await lab.slider("λ").boundingBox();
    const along = (share) => [x + share * width, y + height / 2];
    await drag(page, along(0.5), along(0.95), async () => {
      await expect(status(page, "Reading")).toContainText("the distance grows");
      await page.mouse.move(...along(0.2));
    });
    await expect(status(page, "Task")).toContainText("Not yet");
    await lab.button("Show me").click();
    await expect(status(page, "Task")).toContainText("Done");

    await lab.open("#lesson=graphs.5");
    await lab.leading.handle("Blue ring").focus();
    await page.keyboard.down("ArrowUp");
    await expect(status(page, "Reading")).toContainText("is the point (−1, −1)");
    await expect(status(page, "Task")).toBeEmpty();
    await page.keyboard.up("ArrowUp");
    await expect(status(page, "Task")).toContainText("Done");
  });

  await test.step("the quadrants come after the prediction, and the bars add up to 0 on the boundary", async () => {
    await lab.open("#lesson=quadrants.1");
    await expect(lab.leading.part("graph-point-B")).toBeVisible();
    await expect(lab.leading.part("forbidden-B")).toHaveCount(0);
    await lab.button("One point rules out nothing").click();
    const [graphPoint, corners] = [
      await lab.leading.point("graph-point-B"),
      await lab.leading.points("forbidden-B"),
    ];
    for (const way of [-1, 1])
      expect(corners.some(([x]) => way * (x - graphPoint[0]) > 100)).toBe(true);
    // Pixels count downward: these are the upper left and the lower right.
    for (const [x, y] of corners)
      expect((x - graphPoint[0]) * (y - graphPoint[1])).toBeGreaterThanOrEqual(0);

    await lab.open("#lesson=quadrants.5");
    await lab.leading.dragHandle("Dot", [-0.6, 0.1]);
    const [boundary, inside] = [
      await lab.leading.points("boundary"),
      await lab.leading.points("inside"),
    ];
    expect(side(boundary, await lab.leading.point("pair"))).toBeCloseTo(0, 1);
    expect(
      side(boundary, await lab.leading.point("Z")) * side(boundary, middle(inside)),
    ).toBeGreaterThan(0);
    const bars = lab.figure("The products");
    const [blue, orange] = await Promise.all(
      ["A", "B"].map(async (operator) => (await bars.points(`bar-${operator}`)).map(([x]) => x)),
    );
    const [left, zero, right] = [Math.min(...orange), Math.min(...blue), Math.max(...blue)];
    expect(right - zero).toBeGreaterThan(40);
    expect(zero - left).toBeCloseTo(right - zero, 1);
  });
});

test("a term leads to its meaning, and from there to the card that introduces it", async ({
  lab,
  page,
}) => {
  await lab.open("#lesson=sight-lines.1");
  await lab.region("Lesson").getByRole("link", { name: "prox" }).click();
  const glossary = page.getByRole("dialog", { name: "Glossary" });
  await expect(glossary.getByRole("definition")).toContainText(["by the slope at the place"]);
  await lab.button("Show the whole glossary").click();
  await expect(glossary.getByRole("term")).toContainText(["multiplier", "residual", "shadow"]);
  expect(await faultsOf(page)).toEqual([]);
  await glossary.getByRole("link", { name: "Lesson 13" }).first().click();
  await expect(lab.region("Lesson")).toContainText("They are dot products");
  await page.goBack();
  await expect(lab.region("Lesson")).toContainText("at the blue graph point");
});

test("released links and progress hold, and leaving restores the person's problem after a reload @long", async ({
  lab,
  page,
}) => {
  await lab.open(example("lasso", { gamma: 7 }));
  await page.evaluate(() => {
    localStorage.setItem("fejer-lab:tasks-done", "2.3 3.2 8.3");
    location.hash = "#lesson=4.3";
  });
  await expect(lab.region("Lesson")).toContainText("mirror");
  await page.reload();
  await lab.button("Next").click();
  await expect(page).toHaveURL(/#lesson=projection\.4$/);
  await lab.button("Lessons").click();
  await expect(page.getByRole("dialog").getByRole("button", { name: "Done" })).toContainText([
    "A resolvent is a sight line",
    "When the graphs never meet",
  ]);
  await expect(lab.button(/Two graph points.*Begun, 1 of/)).toBeVisible();
  await page.keyboard.press("Escape");
  await lab.button("Leave the lesson").click();
  await lab.expectDocument({ problem: { title: "Lasso", gamma: 7 } });
  await page.evaluate(() => (location.hash = "#lesson=prox.9"));
  await expect(page.getByRole("alert")).toContainText("no such lesson step");
});

test("a card opens in the lab as the learner left it, and can be shared and presented", async ({
  lab,
  page,
}) => {
  await lab.open("#lesson=norm.6");
  await lab.more("Present");
  await page.keyboard.press("PageUp");
  await expect(lab.region("Lesson")).toContainText("well-known rivals");
  await page.keyboard.press("PageDown");
  await lab.button("Stop presenting").click();
  await lab.slider("L").fill("7");
  await lab.more("Share");
  await expect(lab.field("Link")).toHaveValue(/#lesson=norm\.6$/);
  await page.keyboard.press("Escape");
  await lab.more("Open this in the lab");
  await lab.expectDocument({
    problem: { L: [[3]], source: { text: "minimize |x| + 2 (3x - 2)^2" } },
    compared: [{}, {}],
  });
  await expect(lab.result).toContainText("14 steps");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger drags, taps and turns, with the picture and the verdict in sight", async ({
    lab,
    page,
  }) => {
    await lab.load("#lesson=sight-lines.5");
    const { toPage } = await lab.leading.scale();
    await swipe(page, [await centreOf(lab.leading.handle("Guess")), toPage([3, 2])]);
    await expect(status(page, "Task")).toContainText("Not yet");
    await page.touchscreen.tap(...toPage([1, -1]));
    await expect(status(page, "Task")).toContainText("Done");
    for (const part of [lab.leading.locator, status(page, "Task"), lab.button("Next lesson")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    expect(await faultsOf(page)).toEqual([]);

    await lab.open("#lesson=7.1");
    await swipe(page, [
      [100, 200],
      [250, 210],
    ]);
    await expect(status(page, "Task")).toContainText("Done");
  });
});

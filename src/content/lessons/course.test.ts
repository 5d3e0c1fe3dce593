// What holds of every lesson and every card, for every setting of its knobs.
import { describe, expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { writeDocument } from "../../formats/writeDocument";
import { sourceMapOf } from "../../problem/source";
import { runProblem } from "../../solver/run";
import { CARDS, drawnAt, settingsOf, solvedValues } from "../../testing/lessons";
import { LESSONS, nameOf, placeNamed } from ".";
import { openingValues, turned } from "./knobs";
import { isLessonDone } from "./progress";

const DRAWN = CARDS.filter(({ card }) => !card.stage);
const PHONE = { width: 360, height: 260 };
/** Characters that a phone shows without scrolling, and that fit its two lines under a picture. */
const [LONGEST_TEXT, LONGEST_READING] = [340, 100];

test.each(LESSONS)("$id asks for a prediction", ({ cards }) =>
  expect(cards.some(({ prediction }) => prediction)).toBe(true),
);

test.each(CARDS)("$name is short, and asks for one thing at most", ({ card }) => {
  expect(card.text.replaceAll("$", "").length).toBeLessThanOrEqual(LONGEST_TEXT);
  if (!card.prediction) return;
  const { options, right } = card.prediction;
  expect([card.knobs, card.task]).toEqual([undefined, undefined]);
  expect(options[right]).toBeDefined();
  expect(new Set(options.flat().filter(Boolean)).size).toBe(2 * options.length);
});

test.each(DRAWN.filter(({ card }) => card.prediction))(
  "$name draws its result only once the prediction is made",
  ({ card }) => {
    const [before, after] = [false, true].map((revealed) =>
      card.show({}, revealed).pictures.flatMap((picture) => drawnAt(picture).marks),
    );
    expect(after).not.toEqual(before);
  },
);

describe.each(DRAWN.filter(({ card }) => card.task))("$name", ({ card }) => {
  test("its task is not met as it opens, and “Show me” meets it from anywhere", () => {
    expect(card.show(openingValues(card), true).success).toBeFalsy();
    for (const values of settingsOf(card, 4))
      expect(card.show(solvedValues(card, values), true, card.task.method).success).toBeTruthy();
  });

  test("each knob has a control, and each handle stays in view and under the finger", () => {
    const reached = new Set();
    for (const values of settingsOf(card, 10))
      for (const picture of card.show(values, true).pictures)
        for (const { name, at, move } of picture.handles ?? []) {
          const { x, y } = drawnAt({ ...picture, parts: [] }, PHONE).viewport.toPixel(at);
          expect([name, values, x > 0 && x < PHONE.width && y > 0 && y < PHONE.height]).toEqual([
            name,
            values,
            true,
          ]);
          expect(turned(card, values, move(at))).toBe(values);
          Object.keys(move(at)).forEach((knob) => reached.add(knob));
        }
    for (const [name, { label, start, stops }] of Object.entries(card.knobs ?? {}))
      expect([name, !!label || reached.has(name), stops.includes(start)]).toEqual([
        name,
        true,
        true,
      ]);
  });
});

test.each(DRAWN)(
  "$name is a typed problem that the lab runs alike, and can be drawn",
  ({ card }) => {
    for (const values of settingsOf(card, 3)) {
      const { worked, pictures, reading = "", success } = card.show(values, true);
      const { problem, byHand } = readDocument(writeDocument(worked.document));
      expect(sourceMapOf(problem)).not.toBeNull();
      expect(runProblem(problem, byHand).iterations).toBe(worked.run.iterations);
      expect(`${reading} ${success || ""}`).not.toMatch(/NaN|undefined|∞|\de|[+−] −/);
      expect(reading.replace(/[$_{}]/g, "").length, reading).toBeLessThanOrEqual(LONGEST_READING);
      for (const picture of pictures)
        expect(JSON.stringify(drawnAt(picture, PHONE).marks)).not.toMatch(/"[xy]":null/);
    }
  },
);

describe("the released links", () => {
  test("the lessons keep their numbers", () =>
    expect([0, 6, 7, 15, 16].map((index) => LESSONS[index].id)).toEqual(
      "slopes projection step-sizes real-size recap".split(" "),
    ));

  test.each([
    ["1.1", /blue graph/],
    ["1.2", /orange graph is where/],
    ["1.3", /Kuhn–Tucker set.*single point/],
    ["2.1", /sight line.*blue graph/],
    ["2.2", /second sight line/],
    ["2.3", /are directions/],
    ["3.1", /rectangle/],
    ["3.2", /useless pair/],
    ["3.3", /region that they all share/],
    ["4.1", /called the projection/],
    ["4.2", /relaxation.*Fejér/],
    ["4.3", /λ = 2/],
    ["4.4", /has been proved.*Raise \$λ/],
    ["5.1", /both at 1/],
    ["5.2", /this map/],
    ["5.3", /at every step/],
    ["6.1", /Chambolle–Pock/],
    ["6.2", /both rivals fail/],
    ["6.3", /Haugazeau/],
    ["7.1", /three coordinates/],
    ["7.2", /step plane/],
    ["7.3", /three towns/],
    ["8.1", /no \$x\$ meets both/],
    ["8.2", /infinitely steep/],
    ["8.3", /until \$Z\$ has a point/],
  ])("%s opens its subject", (name, subject) => {
    const { lesson, index } = placeNamed(name);
    const { text, task } = lesson.cards[index];
    expect(`${text} ${task?.prompt}`).toMatch(subject);
  });

  test("a lesson alone opens its first card, and other names open nothing", () => {
    expect(["4", "prox"].map((name) => nameOf(placeNamed(name)))).toEqual([
      "projection.1",
      "prox.1",
    ]);
    for (const name of ["", "0.1", "1.4", "9.1", "1.0", "prox.0", "prox.9", "constructor", "1.x"])
      expect(placeNamed(name), name).toBeUndefined();
  });
});

describe("progress", () => {
  const finished = (done) => LESSONS.filter((one) => isLessonDone(done, one)).map(({ id }) => id);

  test("the released tasks still finish their lessons", () => {
    expect(finished("1.3 2.3 3.2 3.3 4.4 5.2 6.2 7.1 7.3 8.3".split(" "))).toEqual([
      "graphs",
      "sight-lines",
      "half-spaces",
      "projection",
      "step-sizes",
      "norm",
      "space",
      "empty",
    ]);
    expect(finished(["3.2", "7.3", "", "nonsense"])).toEqual([]);
  });

  test("a lesson needs all its questions, and a released task counts as its card", () => {
    expect(finished(["half-spaces.1", "half-spaces.3"])).toEqual([]);
    expect(finished(["half-spaces.1", "half-spaces.3", "3.2"])).toEqual(["half-spaces"]);
    expect(finished(["norm.1", "norm.2", "norm.4", "norm.5", "norm.6"])).toEqual(["norm"]);
  });
});

test("a low chart of a race still has all its ticks, as plain decimals", () => {
  const { lesson, index } = placeNamed("step-sizes.1");
  const race = lesson.cards[index].show({}, true).pictures[1];
  const { marks } = drawnAt(race, { width: 360, height: 105 });
  const ticks = marks.filter(({ name }) => name === "tick-1").map(({ markup }) => markup);
  expect(ticks).toEqual(["0.000001", "0.001", "1"]);
});

// What version 1 left in a browser, and the addresses that it gave out.
import { describe, expect, test } from "vitest";
import { placeNamed } from "../content/lessons";
import { isCardDone } from "../content/lessons/progress";
import { readLink } from "../formats/link";
import { writeDocument, writeTalk } from "../formats/writeDocument";
import { noticesOf, openLab, routeOf, talkIn } from "../testing/lab";
import { memoryArea } from "../testing/ports";
import { releasedCases } from "../testing/reference";
import { EMBED_CONTROLS } from "./embed";
import { backToLab, goToTalk, openRecent, tryOpening } from "./navigation";
import { recentWork } from "./recentWork";
import { savedNames } from "./savedProblems";
import { readSaved } from "./opening";
import { storedTalks } from "./storedTalks";

describe("stored data", () => {
  const STORED = releasedCases("v1-storage");
  const areaOf = (name) =>
    memoryArea(STORED.filter(({ area }) => area === name).map(({ key, value }) => [key, value]));
  const open = (link) =>
    openLab(link, {
      localStorage: areaOf("localStorage"),
      sessionStorage: areaOf("sessionStorage"),
    });
  const asStored = (file) => JSON.parse(JSON.stringify(file));
  const values = (start) =>
    STORED.filter(({ key }) => key.startsWith(`fejer-lab:${start}`)).map(({ value }) => value);

  test("recent work and saved problems open whole", async () => {
    const lab = await open("");
    const written = (opened) => opened && writeDocument(lab.router.ownDocument());
    const recent = values("recent:").map((value) => JSON.parse(value).file);
    expect(
      recentWork(lab)
        .toReversed()
        .map((work) => written(openRecent(lab, work))),
    ).toMatchObject(recent.map((file) => ({ ...file, scenes: undefined })).map(asStored));
    expect(savedNames(lab)).toEqual(["Farm plan", "Week 3: γ/μ"]);
    expect(
      savedNames(lab).map((name) => written(tryOpening(lab, name, () => readSaved(lab, name)))),
    ).toMatchObject(values("problem:").map((value) => JSON.parse(value)));
  });

  test("the scenes of recent work are a talk, which stays deleted", async () => {
    const lab = await open("");
    const [{ scenes, title }] = values("recent:")
      .map((value) => JSON.parse(value).file)
      .filter((file) => file.scenes);
    const [talk, ...others] = storedTalks(lab);
    goToTalk(lab, talk.key);
    expect([writeTalk(talkIn(lab)), others]).toMatchObject([{ talkName: title, scenes }, []]);
    lab.storage.remember(talk.key, null);
    expect(storedTalks(await lab.tab.openAnother())).toEqual([]);
  });

  test("the unfinished text waits in Recent work for a visit that begins elsewhere", async () => {
    const lab = await open("");
    openRecent(
      lab,
      recentWork(lab).find(({ drafts }) => drafts),
    );
    expect(lab.textDraft.getState().typed).toBe(JSON.parse(values("unfinished-text")[0])[1]);
  });

  test("preferences and progress hold", async () => {
    const { tasksDone, ...others } = (await open("")).preferences.getState();
    expect(others).toMatchObject({
      theme: "dark",
      problemTab: "form",
      publicAddress: "https://example.org/lab/",
    });
    const cards = ["sight-lines.3", "projection.4", "projection.3"];
    expect(cards.map((card) => isCardDone(tasksDone, placeNamed(card)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("the work behind a lesson comes back, with its unfinished text", async () => {
    const lab = await open("#lesson=4.4");
    backToLab(lab);
    expect(lab.router.ownDocument()).toMatchObject(readLink(values("own-work")[0]));
    expect(lab.textDraft.getState().typed).toBe(JSON.parse(values("unfinished-text")[0])[1]);
  });
});

test("each lesson link, by name or by number, opens the card that it opened", async () => {
  const cases = releasedCases("v1-lesson-links");
  // A lesson's title may change. It is known by the id that version 1 had for that title.
  const idOf = (title) => cases.findLast(({ lesson }) => lesson === title).link.match(/=(.*)\./)[1];
  const cards = cases.map(({ link }) => placeNamed(link.split("=")[1]));
  expect(cards.map(({ lesson, index }) => [lesson.id, index + 1])).toEqual(
    cases.map(({ lesson, card }) => [idOf(lesson), card]),
  );

  const lab = await openLab();
  for (const { link, lesson, card } of cases.filter((_, i) => i % 20 === 0)) {
    await lab.tab.paste(link);
    expect([routeOf(lab).card, noticesOf(lab)]).toEqual([`${idOf(lesson)}.${card}`, []]);
  }
});

test.each(releasedCases("v1-real-size-links"))(
  "$link has its settings",
  async ({ link, settings }) => {
    const lab = await openLab(link);
    lab.realSize.start()();
    expect([routeOf(lab).page, noticesOf(lab)]).toEqual(["realSize", []]);
    expect(lab.realSize.restoration.getState().settings).toMatchObject(settings);
  },
);

/** By the names that the Share dialog of version 1 had for them. */
const CONTROLS = {
  γ: "gamma",
  μ: "mu",
  λ: "lambda",
  "Views and layers": "views",
  Dragging: "handles",
  "Convergence chart": "chart",
};

test.each(releasedCases("v1-embeds"))("an embed offers $ticked", async ({ link, ticked }) => {
  const lab = await openLab(link);
  const isTalk = ticked.some((name) => name.includes("talk"));
  expect(lab.embedded).toBe(true);
  expect(["gamma", "mu", "lambda", ...Object.keys(EMBED_CONTROLS)].filter(lab.offers)).toEqual(
    ticked.flatMap((name) => CONTROLS[name] ?? []),
  );
  expect(routeOf(lab).page).toBe(isTalk ? "presentation" : "lab");
  expect(lab.router.ownDocument()).toEqual(readLink(link.slice(link.indexOf("#"))));
});

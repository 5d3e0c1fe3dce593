// The links and the embed code that Share gives. `base` is the address of the site.
import { writeLink } from "../../formats/link";
import { plainName } from "../../language";
import { slidersOf } from "../../methods/choose";
import { escapeXml } from "../../plot/svg";
import {
  NO_TALK,
  talkDocument,
  talkOf,
  withTalk,
  type LabDocument,
  type Talk,
} from "../../problem/document";
import { COURSE_HEIGHT, EMBED_CONTROLS, TALK, WORKSHEET } from "../../state/embed";
import type { Lab } from "../../state/lab";
import { cardOf, lessonFragment } from "../../state/route";
import { sliderOf } from "../../state/scenes";
import { numbersOf } from "../../state/wantedMap";

/** Each scene of a talk has its own sliders and panes. */
const TALK_CONTROLS = ["views", "handles"];

/** What there is to share. A card without a problem has no document: the person's is not its own. */
export function shareable(lab: Lab): { card: string | null; document: LabDocument | null } {
  const card = cardOf(lab.router.getState().route);
  const { document } = lab.editor.getState();
  if (card === null) return { card, document: lab.talks.joinedTo(document) };
  return { card, document: document === lab.router.ownScreen() ? null : document };
}

const withQuery = (base: string, query: string) =>
  `${base}${base.includes("?") ? "&" : "?"}${query}`;

const embedAddress = (base: string, names: readonly string[], fragment: string) =>
  withQuery(base, `embed=${names}`) + fragment;

const frameCode = (source: string, title: string | undefined, height: number, more = "") =>
  `<iframe src="${escapeXml(source)}" title="${escapeXml(title || "Fejér Lab")}" width="100%" height="${height}" style="border:0;max-height:100vh" loading="lazy"${more}></iframe>`;

export const lessonShare = (base: string, card: string) => ({
  link: base + lessonFragment(card),
  embedCode: frameCode(
    embedAddress(base, [], lessonFragment(card)),
    "A lesson of Fejér Lab",
    COURSE_HEIGHT,
  ),
  offered: [],
});

export function worksheetShare(base: string, talk: Talk) {
  const fragment = writeLink(talkDocument(talk));
  const frame = frameCode(embedAddress(base, [WORKSHEET], fragment), talk.name, 760);
  // A worksheet asks its host for the height that it needs, which may be more than a screen's.
  return {
    link: withQuery(base, WORKSHEET) + fragment,
    embedCode: frame.replace(";max-height:100vh", ""),
  };
}

export function documentShare(
  base: string,
  document: LabDocument,
  ofTalk: boolean,
  controls: readonly string[],
) {
  const offered = [
    ...slidersOf(document.problem).map(({ name, symbol }) => [name, symbol] as const),
    ...numbersOf(document.problem).map((one) => [sliderOf(one), plainName(one.name)] as const),
    ...Object.entries(EMBED_CONTROLS),
  ].filter(([name]) => !ofTalk || TALK_CONTROLS.includes(name));
  const names = offered.map(([name]) => name);
  const asked = [...(ofTalk ? [TALK] : []), ...names.filter((name) => controls.includes(name))];
  // A talk leaves out whatever else was on screen.
  const shown = ofTalk ? talkDocument(talkOf(document)) : withTalk(document, NO_TALK);
  const embedCode = frameCode(
    embedAddress(base, asked, writeLink(shown)),
    shown.talkName ?? shown.problem.title,
    ofTalk
      ? 760
      : 680 + (asked.includes("chart") ? 180 : 0) + (asked.includes("statement") ? 100 : 0),
    ofTalk ? ' allow="fullscreen"' : "",
  );
  return { link: base + writeLink(document), embedCode, offered };
}

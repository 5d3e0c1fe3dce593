// The talks that this browser keeps.
import { writeTalk } from "../formats/writeDocument";
import { counted } from "../math/numerals";
import type { Talk } from "../problem/document";
import { entriesIn, newKey, writeEntry, type Entry } from "./entries";
import type { Lab } from "./lab";

export const TALKS = "talk:";
export const UNTITLED_TALK = "Untitled talk";

type TalkFile = Entry["file"];

/** The newest first. */
export const storedTalks = (lab: Lab): Entry[] => entriesIn(lab, TALKS);

/** The scenes as they are written, unchecked. */
export const scenesIn = ({ scenes }: TalkFile): object[] => (Array.isArray(scenes) ? scenes : []);

export const talkNameOf = ({ talkName }: TalkFile): string => String(talkName || UNTITLED_TALK);

export const describeTalk = ({ file }: Entry): string =>
  `“${talkNameOf(file)}”, ${counted(scenesIn(file).length, "scene")}`;

/** `wanted`, with a number if a talk other than the one under `key` has that name. */
export function freeName(lab: Lab, wanted: string, key: string | null = null): string {
  const others = storedTalks(lab).filter((entry) => entry.key !== key);
  const taken = new Set(others.map(({ file }) => talkNameOf(file)));
  const stem = wanted.replace(/ \(\d+\)$/, "");
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`;
  return name;
}

/** The entry that holds this very talk. A talk of version 1 has no name, and matches any. */
export function entryHolding(lab: Lab, talk: Talk): Entry | undefined {
  const scenes = JSON.stringify(writeTalk(talk).scenes);
  return storedTalks(lab).find(
    ({ file }) =>
      (talk.name === "" || talk.name === file.talkName) && JSON.stringify(file.scenes) === scenes,
  );
}

/** Keeps the scenes of a problem file, unless a talk has them all. Tells whether they are safe. */
export function keepScenesOf(lab: Lab, file: TalkFile, time: number): boolean {
  const written = (of: TalkFile) => scenesIn(of).map((scene) => JSON.stringify(scene));
  const scenes = written(file);
  const holdsAll = (held: string[]) => scenes.every((scene) => held.includes(scene));
  if (scenes.length === 0 || storedTalks(lab).some((talk) => holdsAll(written(talk.file))))
    return true;
  const talkName = freeName(lab, talkNameOf({ talkName: file.talkName || file.title }));
  const entry = { key: newKey(lab, TALKS), time, file: { talkName, scenes: file.scenes } };
  return writeEntry(lab, entry) === null;
}

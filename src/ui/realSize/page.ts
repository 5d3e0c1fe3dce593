// The real-size page's state. Its settings live in the address; a person's data live only here.
import { create } from "zustand";
import { attempt, InputError } from "../../problem/inputError";
import type { Subject } from "../../restoration/model";
import {
  LAST_STEP,
  readSettings,
  usualSettings,
  writeSettings,
  type Settings,
} from "../../restoration/settings";
import { goToRealSize } from "../../state/navigation";
import { complain, dismiss } from "../../state/notices";
import { prefersStillness } from "../../state/player";
import { createRestoration, startRestoring } from "../../state/restoration";
import { useTour } from "../../state/tour";
import { closeDialog } from "../app/dialog";
import type { Original } from "./ownData";

export const restoration = createRestoration({
  settings: usualSettings("image"),
  target: 0,
  wantsReference: true,
});

type Own = Original & { id: number; noisy: boolean };

export const useOwnData = create<{ signal: Own | null; picture: Own | null }>(() => ({
  signal: null,
  picture: null,
}));

export const slotOf = (subject: Subject) => (subject === "signal" ? "signal" : "picture");

export function changeSettings(changes: Partial<Settings>): void {
  useTour.setState({ realSize: writeSettings({ ...restoration.getState().settings, ...changes }) });
}

export function changeOwnData(own: Own | null): void {
  useOwnData.setState({ [slotOf(restoration.getState().settings.subject)]: own });
}

let lastId = 0;

/** Shows what `read` gives, or says why not. `what` names it for the message. */
export async function tryOwnData(
  what: string,
  read: () => Original | Promise<Original>,
): Promise<void> {
  try {
    const original = await read();
    const slot = original.samples.height === 1 ? "signal" : "picture";
    // Shrinking takes a photograph's own noise away, while measurements come with theirs.
    useOwnData.setState({ [slot]: { ...original, id: ++lastId, noisy: slot === "picture" } });
    if (slotOf(restoration.getState().settings.subject) !== slot)
      goToRealSize(slot === "signal" ? "signal" : "image");
    dismiss("open");
    closeDialog();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    complain("open", `Could not open ${what}: ${error.message}. What you had is unchanged.`);
  }
}

/** Other data play from the start. Other settings lead to the step that was on show. */
function follow(opening: boolean): void {
  const { realSize } = useTour.getState();
  if (realSize === null) return;
  const before = restoration.getState();
  const settings = attempt(() => readSettings(realSize));
  if (settings instanceof InputError) {
    complain("open", `Could not open the link: ${settings.message}.`);
    return useTour.setState({ realSize: writeSettings(before.settings) });
  }
  const own = useOwnData.getState()[slotOf(settings.subject)];
  if (!opening && settings.subject === before.settings.subject && own?.id === before.own?.id)
    return restoration.setState({ settings, own });
  const still = prefersStillness();
  restoration.setState({
    settings,
    own,
    playing: !still,
    target: still ? LAST_STEP[settings.subject] : 0,
  });
}

export function startPage(): () => void {
  let opening = true;
  const followNow = () => follow(opening);
  const stops = [
    useTour.subscribe(({ realSize }, before) => realSize !== before.realSize && followNow()),
    useOwnData.subscribe(followNow),
  ];
  followNow();
  opening = false;
  stops.push(startRestoring(restoration));
  return () => {
    stops.forEach((stop) => stop());
    restoration.setState({ frame: null });
  };
}

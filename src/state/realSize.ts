// The real-size page's state. Its settings live in the address; a person's data live only here.
import { createStore } from "zustand";
import type { Units } from "../figures/realSize/signal";
import type { Column } from "../formats/column";
import { attempt, InputError } from "../problem/inputError";
import type { Samples, Subject } from "../restoration/model";
import {
  LAST_STEP,
  readSettings,
  usualSettings,
  writeSettings,
  type RestorationSettings,
} from "../restoration/settings";
import type { Lab } from "./lab";
import { goToRealSize } from "./navigation";
import { createRestoration, startRestoring } from "./restoration";
import { fragmentOf } from "./route";

export interface Original {
  name: string;
  /** How it was read. */
  reading: string;
  samples: Samples;
  units: Units;
  /** The text that a signal came from, for choosing another of its columns. */
  table?: Pick<Column, "index" | "choices"> & { text: string };
}

type Own = Original & { id: number; noisy: boolean };

interface OwnData {
  signal: Own | null;
  picture: Own | null;
  /** A file of data on its way to the page. */
  incoming: File | null;
}

export const slotOf = (subject: Subject) => (subject === "signal" ? "signal" : "picture");

export function createRealSize(lab: Lab) {
  const { notices, router, screen } = lab;
  const store = createStore<OwnData>(() => ({ signal: null, picture: null, incoming: null }));
  const restoration = createRestoration({
    settings: usualSettings("image"),
    target: 0,
    wantsReference: true,
  });

  let lastId = 0;

  function changeSettings(changes: Partial<RestorationSettings>): void {
    const settings = writeSettings({ ...restoration.getState().settings, ...changes });
    router.setState({ route: { page: "realSize", settings } });
  }

  function changeOwnData(own: Own | null): void {
    store.setState({ [slotOf(restoration.getState().settings.subject)]: own });
  }

  /** Shows what `read` gives, or says why not. `what` names it for the message. */
  async function tryOwnData(what: string, read: () => Original | Promise<Original>): Promise<void> {
    try {
      const original = await read();
      const slot = original.samples.height === 1 ? "signal" : "picture";
      // Shrinking takes a photograph's own noise away, while measurements come with theirs.
      store.setState({ [slot]: { ...original, id: ++lastId, noisy: slot === "picture" } });
      if (slotOf(restoration.getState().settings.subject) !== slot)
        goToRealSize(lab, slot === "signal" ? "signal" : "image");
      notices.dismiss("open");
      screen.closeDialog();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notices.complain(
        "open",
        `Could not open ${what}: ${error.message}. What you had is unchanged.`,
      );
    }
  }

  /** Other data play from the start. Other settings lead to the step that was on show. */
  function follow(opening: boolean): void {
    const { route } = router.getState();
    if (route.page !== "realSize") return;
    const before = restoration.getState();
    const settings = attempt(() => readSettings(route.settings));
    if (settings instanceof InputError) {
      notices.complain("open", `Could not open the link: ${settings.message}.`);
      return changeSettings({});
    }
    const own = store.getState()[slotOf(settings.subject)];
    if (!opening && settings.subject === before.settings.subject && own?.id === before.own?.id)
      return restoration.setState({ settings, own });
    const still = lab.prefersStillness();
    restoration.setState({
      settings,
      own,
      playing: !still,
      target: still ? LAST_STEP[settings.subject] : 0,
    });
  }

  /** Runs while the page is shown. Returns how to stop. */
  function start(): () => void {
    let opening = true;
    const followNow = () => follow(opening);
    const stops = [
      router.subscribe(
        ({ route }, before) => fragmentOf(route) !== fragmentOf(before.route) && followNow(),
      ),
      store.subscribe(followNow),
    ];
    followNow();
    opening = false;
    stops.push(startRestoring(lab, restoration));
    return () => {
      stops.forEach((stop) => stop());
      restoration.setState({ frame: null });
    };
  }

  return { ...store, restoration, changeSettings, changeOwnData, tryOwnData, start };
}

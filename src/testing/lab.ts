// A whole lab in a test. `lab.tab` stands for the browser tab round it.
import { onTestFinished, vi } from "vitest";
import { exampleNamed } from "../content/examples";
import { writeLink } from "../formats/link";
import { readDocument } from "../formats/readDocument";
import { createLab, startLab } from "../state/lab";
import { fakeAddress, fakeClock, inProcessWorkers, memoryArea, memoryStorage } from "./ports";

export const linkTo = (file) => writeLink(readDocument(file));
export const exampleFile = (id, more = {}) => ({ ...exampleNamed(id).file, ...more });
export function exampleScene(id) {
  const scene = exampleFile(id, { caption: id });
  delete scene.version;
  return scene;
}
export const exampleLink = (id, more) => linkTo(exampleFile(id, more));

export const documentOf = (lab) => lab.editor.getState().document;
export const talkIn = (lab) => lab.talks.getState().talk;
export const routeOf = (lab) => lab.router.getState().route;
export const momentOf = (lab) => lab.moments.getState().live;
export const noticesOf = (lab) => lab.notices.getState().notices;

/** Opens a link, such as "#lesson=2.1" or "?embed=mu#v1=…", and waits for its run. */
export async function openLab(
  link = "",
  {
    localStorage = memoryArea(),
    sessionStorage = memoryArea(),
    date = Date.UTC(2030, 0),
    prefersStillness = false,
    arrival = {},
  } = {},
) {
  const [clock, address, workers] = [
    fakeClock(date),
    fakeAddress(link, arrival),
    inProcessWorkers(),
  ];
  const storage = memoryStorage({ localStorage, sessionStorage });
  const lab = createLab({
    workers,
    storage,
    clock,
    address,
    prefersStillness: () => prefersStillness,
  });
  onTestFinished(() => workers.running.clear());

  /** Lets the clock run. The workers take none of its time, and have answered all by the end. */
  async function wait(duration = 0) {
    const end = clock.now() + duration;
    do {
      await new Promise(setImmediate);
      await Promise.allSettled(workers.calls);
      await new Promise(setImmediate);
    } while (workers.calls.size > 0 || clock.runNext(end));
  }

  /** The same for a change that may first have to load a part of the page, as a lesson does. */
  const settle = () => vi.dynamicImportSettled().then(() => wait());
  const later = {
    localStorage,
    prefersStillness,
    get date() {
      return clock.date() + 1;
    },
  };

  const tab = {
    ...{ address, workers, localStorage, sessionStorage, wait, settle },
    paste: (fragment) => (address.paste(fragment), settle()),
    back: () => (address.go(-1), settle()),
    forward: () => (address.go(1), settle()),
    /** Gives the lab that the tab then has. */
    reload() {
      // As in a browser, what is written on leaving comes too late for the reload.
      const here = address.query + address.fragment();
      const arrival = { note: address.note(), wasReloaded: true };
      address.leave();
      return openLab(here, { ...later, sessionStorage, arrival });
    },
    /** Another tab of the same browser. */
    openAnother: (other = "") => openLab(other, later),
  };
  await startLab(lab);
  await lab.language.load();
  await wait();
  return Object.assign(lab, { tab });
}

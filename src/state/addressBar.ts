// Writes the document into the address bar, within what browsers allow.
import type { LabDocument } from "../problem/document";
import { formatsIfLoaded, loadFormats } from "./formats";
import { usePlayer } from "./player";
import { remember } from "./storage";
import { originOf, useLab } from "./store";
import { ownDocument, useTour } from "./tour";

export const OWN_WORK = "own-work";

export const REAL_SIZE = "#real=";

export const lessonFragment = (card: string): string => `#lesson=${card}`;

/** Safari refuses more than 100 history calls in 30 s. This allows at most 15 + 60. */
const RESERVE = 15;
const REFILL = 500;

let credit = RESERVE;
let creditTime = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let newEntry = false;
let changed = false;
let enabled = false;
/** The fragment that was last written or read. Any other is a link on its way in. */
let known = "";

export const markAsRead = (fragment: string): void => void (known = fragment);

function available(): number {
  const now = performance.now();
  credit = Math.min(RESERVE, credit + (now - creditTime) / REFILL);
  creditTime = now;
  return credit;
}

/** Writes what has changed, at once. */
export function flushAddress(): void {
  clearTimeout(timer);
  timer = undefined;
  if (!changed || !enabled) return;
  const formats = formatsIfLoaded();
  // If they cannot be loaded, the page says so, and the next change tries again.
  if (!formats) return void loadFormats().then(flushAddress, () => {});
  const own = formats.writeLink(ownDocument());
  const { lesson, realSize } = useTour.getState();
  const fragment = lesson ? lessonFragment(lesson) : realSize === null ? own : REAL_SIZE + realSize;
  // The address cannot hold the person's work during a lesson, nor after a bad link is pasted.
  remember(OWN_WORK, own, "sessionStorage");
  if (location.hash !== known) return;
  try {
    if (fragment !== location.hash) {
      credit = available() - 1;
      history[newEntry ? "pushState" : "replaceState"](null, "", fragment);
      known = location.hash;
    }
    changed = newEntry = false;
  } catch {
    timer = setTimeout(flushAddress, 10 * REFILL);
  }
}

function schedule(): void {
  const { gesture } = useLab.getState();
  if (!changed || gesture) return;
  // Playing leaves most of the reserve alone, so that the pause is written at once.
  const wanted = usePlayer.getState().playing ? RESERVE : 1;
  const wait = Math.max(0, (wanted - available()) * REFILL);
  if (wait === 0) clearTimeout(timer);
  if (wait === 0 || timer === undefined) timer = setTimeout(flushAddress, wait);
}

export function asNewEntry(move: () => void): void {
  if (available() >= 1) flushAddress();
  move();
  newEntry = true;
}

/** Runs a change that came from the address bar, and so need not be written back. */
export function fromAddress(move: () => void): void {
  move();
  changed = newEntry = false;
  if (enabled)
    remember(OWN_WORK, formatsIfLoaded()?.writeLink(ownDocument()) ?? null, "sessionStorage");
}

const edited = (document: LabDocument) => document.problem !== originOf(document).problem;

export function startWritingAddress(): void {
  enabled = true;
  useLab.subscribe(({ document }, before) => {
    // The step that unfolds on a first visit is nobody's doing, and leaves the address bare.
    changed ||= document !== before.document && (edited(document) || !usePlayer.getState().opening);
    schedule();
  });
  useTour.subscribe(({ lesson, realSize }, before) => {
    changed ||= lesson !== before.lesson || realSize !== before.realSize;
    schedule();
  });
  usePlayer.subscribe(({ playing }, before) => {
    if (playing !== before.playing) schedule();
  });
  addEventListener("pagehide", flushAddress);
}

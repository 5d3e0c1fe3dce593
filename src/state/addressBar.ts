// Writes the document into the address bar, within what browsers allow.
import { sameValue } from "../formats/writeDocument";
import type { LabDocument } from "../problem/document";
import type { Lab } from "./lab";
import { keepOwnWork } from "./ownWork";
import { fragmentOf } from "./route";

/** Safari refuses more than 100 history calls in 30 s. This allows at most 15 + 60. */
const RESERVE = 15;
const REFILL = 500;

export function createAddressBar(lab: Lab) {
  const { address, clock, drafts, editor, player, router, talks, embedded } = lab;
  let credit = RESERVE;
  let creditTime = 0;
  let timer: number | undefined;
  let newEntry = false;
  let changed = false;

  /** The fragment that was last written or read. Any other is a link on its way in. */
  let known = "";

  const markAsRead = (fragment: string): void => void (known = fragment);

  function available(): number {
    const now = clock.now();
    credit = Math.min(RESERVE, credit + (now - creditTime) / REFILL);
    creditTime = now;
    return credit;
  }

  /** Writes what has changed, at once. */
  function flush(): void {
    clock.clearTimeout(timer);
    timer = undefined;
    if (!changed || embedded) return;
    const { link, note } = keepOwnWork(lab, known);
    const fragment = fragmentOf(router.getState().route) ?? link;
    if (address.fragment() !== known) return;
    try {
      const moves = fragment !== address.fragment();
      if (moves || !sameValue(note, address.note() ?? {})) {
        credit = available() - 1;
        address.write(fragment, note, moves && newEntry);
        known = address.fragment();
      }
      changed = newEntry = false;
    } catch {
      timer = clock.setTimeout(flush, 10 * REFILL);
    }
  }

  function schedule(): void {
    const { gesture } = editor.getState();
    if (!changed || gesture || embedded) return;
    // Playing leaves most of the reserve alone, so that the pause is written at once.
    const wanted = player.getState().playing ? RESERVE : 1;
    const wait = Math.max(0, (wanted - available()) * REFILL);
    if (wait === 0) clock.clearTimeout(timer);
    if (wait === 0 || timer === undefined) timer = clock.setTimeout(flush, wait);
  }

  function update(): void {
    changed = true;
    schedule();
  }

  function asNewEntry(move: () => void): void {
    if (available() >= 1) flush();
    move();
    newEntry = true;
  }

  /** Runs a change that came from the address bar, and so need not be written back. */
  function fromAddress(move: () => void): void {
    move();
    changed = newEntry = false;
    if (!embedded) keepOwnWork(lab);
  }

  const edited = (document: LabDocument) => document.problem !== editor.originOf(document).problem;

  editor.subscribe(({ document }, before) => {
    // The step that unfolds on a first visit is nobody's doing, and leaves the address bare.
    changed ||= document !== before.document && (edited(document) || !player.getState().opening);
    schedule();
  });
  router.subscribe(({ route }, before) => {
    changed ||= fragmentOf(route) !== fragmentOf(before.route);
    schedule();
  });
  talks.subscribe(update);
  drafts.subscribe(update);
  player.subscribe(({ playing }, before) => {
    if (playing !== before.playing) schedule();
  });
  address.onLeave(flush);

  return { flush, update, markAsRead, asNewEntry, fromAddress };
}

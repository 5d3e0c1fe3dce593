// The page round a frame, as SPLICE (cssplice.org) and LTI speak to it. Its origin cannot be known,
// so messages go to any parent, and are taken from the parent alone.
import { isRecord } from "../../problem/values";

export const isFramed = (): boolean => window.parent !== window;

/** `crypto.randomUUID` is missing on plain HTTP. */
const newId = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

export function tell(subject: string, fields: object = {}): string {
  const id = newId();
  if (isFramed()) window.parent.postMessage({ subject, message_id: id, ...fields }, "*");
  return id;
}

/** `score` is from 0 to 1. */
export const reportToHost = (score: number, state: object): void =>
  void tell("SPLICE.reportScoreAndState", { score, state: JSON.parse(JSON.stringify(state)) });

/** A host says in many ways that it has kept nothing. */
const isNothing = (state: unknown) =>
  !state ||
  ["{}", "[]", "null"].includes(typeof state === "string" ? state : "") ||
  (typeof state === "object" && Object.keys(state).length === 0);

/** Gives `take` the state that the host has kept, if any, unchecked. Returns what ends the wait. */
export function askHostForState(take: (state: unknown) => void): () => void {
  const id = tell("SPLICE.getState");
  const stop = () => removeEventListener("message", listen);
  function listen({ source, data }: MessageEvent<unknown>) {
    if (source !== window.parent || !isRecord(data)) return;
    if (data.subject !== "SPLICE.getState.response" || data.message_id !== id) return;
    stop();
    if (!isNothing(data.state)) take(data.state);
  }
  addEventListener("message", listen);
  return stop;
}

export const askHostForHeight = (height: number): void =>
  void tell("lti.frameResize", { height: Math.ceil(height) });

/**
 * A ref that keeps the frame as high as its element. That element's height must not depend on the
 * frame's, or the two would grow without end.
 */
export function fitFrameTo(element: Element | null): (() => void) | undefined {
  if (!element || !isFramed()) return;
  let asked = 0;
  const observer = new ResizeObserver(() => {
    const height = Math.ceil(element.getBoundingClientRect().height);
    if (height !== asked) askHostForHeight((asked = height));
  });
  observer.observe(element);
  return () => observer.disconnect();
}

// A lab's ports without a browser. Each has a few more members, by which a test drives it.
import { createService } from "../worker/service";

const FRAME = 16;

/** Time stands still until `runNext` moves it. */
export function fakeClock(epoch) {
  const timers = new Map();
  let [now, lastId] = [0, 0];
  const setTimeout = (run, delay = 0) => (timers.set(++lastId, { run, at: now + delay }), lastId);
  const clearTimeout = (id) => void timers.delete(id);
  return {
    now: () => now,
    date: () => epoch + now,
    setTimeout,
    clearTimeout,
    requestAnimationFrame: (run) => setTimeout(run, FRAME - (now % FRAME)),
    cancelAnimationFrame: clearTimeout,
    /** Runs the first timer that is due by `end`, or else goes to `end`. Tells whether there was one. */
    runNext(end) {
      const [id, timer] =
        [...timers].filter(([, { at }]) => at <= end).sort((a, b) => a[1].at - b[1].at)[0] ?? [];
      now = timer?.at ?? end;
      timers.delete(id);
      timer?.run();
      return !!timer;
    },
  };
}

/** One storage area. Set `failure` to have it throw that on writing. */
export function memoryArea(entries = []) {
  const items = new Map(entries);
  const listeners = [];
  const change = (write) => {
    if (area.failure) throw area.failure;
    write();
    listeners.forEach(queueMicrotask);
  };
  const area = {
    items,
    listeners,
    failure: null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => change(() => items.set(key, value)),
    removeItem: (key) => change(() => items.delete(key)),
    key: (index) => [...items.keys()][index] ?? null,
    get length() {
      return items.size;
    },
  };
  return area;
}

export const memoryStorage = (areas) => ({
  area: (name) => areas[name],
  onChange: (listener) => void areas.localStorage.listeners.push(listener),
});

/** An address bar with its history. `link` is a query, a fragment, or both. */
export function fakeAddress(link, { note: firstNote = null, wasReloaded = false } = {}) {
  const [, query, first] = /^([^#]*)(.*)$/s.exec(link);
  const [entries, onChange, onLeave] = [[first], [], []];
  const notes = [firstNote];
  let at = 0;
  const address = {
    query,
    wasReloaded,
    entries,
    writes: 0,
    reloads: 0,
    online: true,
    fragment: () => entries[at],
    note: () => notes[at] ?? null,
    write(fragment, note, asNewEntry) {
      address.writes++;
      if (asNewEntry) entries.length = ++at;
      entries[at] = fragment;
      notes[at] = structuredClone(note);
    },
    onChange: (listener) => void onChange.push(listener),
    onLeave: (listener) => void onLeave.push(listener),
    hostAnswers: async () => address.online,
    reload: () => void address.reloads++,
    paste(fragment) {
      entries.splice(at + 1, Infinity, fragment);
      notes.length = at + 1;
      address.go(1);
    },
    go(by) {
      at += by;
      onChange.forEach((listener) => listener());
    },
    leave: () => onLeave.forEach((listener) => listener()),
  };
  return address;
}

/** The real service on this thread. What crosses is copied, as it is between threads. */
export function inProcessWorkers(cores = 2) {
  const [running, calls] = [new Set(), new Set()];
  return {
    cores,
    /** Each has `die(cause)`. */
    running,
    /** The calls that have no answer yet. */
    calls,
    start(die) {
      const methods = Object.entries(createService()).map(([name, method]) => [
        name,
        (...args) => {
          const copies = structuredClone(args);
          const call = new Promise(setImmediate)
            .then(() => (running.has(worker) ? method(...copies) : null))
            .then(structuredClone)
            .finally(() => calls.delete(call));
          calls.add(call);
          return call;
        },
      ]);
      const worker = {
        die,
        remote: Object.fromEntries(methods),
        terminate: () => running.delete(worker),
      };
      running.add(worker);
      return worker;
    },
  };
}

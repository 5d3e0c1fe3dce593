/** Remembers the results of the last few calls, comparing arguments by identity. */
export function lastResults<Args extends unknown[], Result>(
  count: number,
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const recent: { args: Args; result: Result }[] = [];
  return (...args) => {
    const index = recent.findIndex((entry) =>
      args.every((arg, i) => Object.is(arg, entry.args[i])),
    );
    const entry = index < 0 ? { args, result: compute(...args) } : recent.splice(index, 1)[0];
    recent.unshift(entry);
    recent.length = Math.min(recent.length, count);
    return entry.result;
  };
}

export type Cache<Result> = (key: string, compute: () => Result) => Result;

/** Remembers the last few results under a text that the caller makes from what they depend on. */
export function keyedCache<Result>(count: number): Cache<Result> {
  const slot = lastResults<[string], { result?: Result }>(count, () => ({}));
  return (key, compute) => (slot(key).result ??= compute());
}

/** Remembers a result for as long as the object it was made from lives. */
export function perObject<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

/** Remembers a few thousand values of a real function. */
export function recentValues(f: (x: number) => number): (x: number) => number {
  const values = new Map<number, number>();
  return (x) => {
    if (values.size > 4096) values.clear();
    if (!values.has(x)) values.set(x, f(x));
    return values.get(x) as number;
  };
}

/** Computes a value when it is first asked for. Later calls allocate nothing. */
export function once<Result>(compute: () => Result): () => Result {
  let kept: { result: Result } | undefined;
  return () => (kept ??= { result: compute() }).result;
}

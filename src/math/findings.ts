// Costly results that one thread can hand to another, so that a worker can spare the page the work.

/** For each kind, its recent results by key, the newest last. */
export type Findings = ReadonlyMap<string, ReadonlyMap<string, unknown>>;

/** Of each kind. A text has up to a few formulas for each of its coordinates. */
const MOST_KEPT = 128;

const known = new Map<string, Map<string, unknown>>();

function keep(kind: string, key: string, result: unknown): void {
  const results = known.get(kind) ?? new Map<string, unknown>();
  known.set(kind, results);
  results.delete(key);
  results.set(key, result);
  if (results.size > MOST_KEPT) results.delete(results.keys().next().value as string);
}

/** What `compute` gives, which must be plain data that depends only on the kind and the key. */
export function finding<Result>(kind: string, key: string, compute: () => Result): Result {
  const results = known.get(kind);
  const result = results?.has(key) ? (results.get(key) as Result) : compute();
  keep(kind, key, result);
  return result;
}

export const ownFindings = (): Findings => known;

export function adoptFindings(findings: Findings): void {
  for (const [kind, results] of findings)
    for (const [key, result] of results) keep(kind, key, result);
}

// Which step each name of a method's text belongs to, at each of its lines.
import { perObject } from "../../math/memo";
import type { Assignment, Method } from "../../methods/text/method";

export interface StepSymbol {
  name: string;
  /** 1 for the value that the next step finds. */
  ahead: 0 | 1;
  /** A name that is set again within the step gets a prime each time. */
  primes: number;
}

export interface StepLine extends Assignment {
  phase: number;
  /** One for each of its values. */
  symbols: StepSymbol[];
  /** What the names on its right stand for. */
  scope: ReadonlyMap<string, StepSymbol>;
}

export const asFound = (name: string): StepSymbol => ({ name, ahead: 0, primes: 0 });
export const asLeft = (name: string): StepSymbol => ({ name, ahead: 1, primes: 0 });

export const isIterate = ({ name }: { name: string }): boolean => name === "x" || name === "v";

export const stepLinesOf = perObject(({ phases, state }: Method): StepLine[] => {
  const lines = phases.flatMap(({ assignments }, phase) =>
    assignments.map((assignment) => ({ ...assignment, phase })),
  );
  const scope = new Map(state.map(({ name }) => [name, asFound(name)]));
  const isSetAfter = (index: number, name: string) =>
    lines.slice(index + 1).some(({ written }) => written.names.some((one) => one.name === name));
  return lines.map((line, index) => {
    const before = new Map(scope);
    const symbols = line.written.names.map(({ name }): StepSymbol => {
      const isKept = state.some((variable) => variable.name === name) && !isSetAfter(index, name);
      const primes = (scope.get(name)?.primes ?? -1) + 1;
      return isKept ? asLeft(name) : { name, ahead: 0, primes };
    });
    for (const symbol of symbols) scope.set(symbol.name, symbol);
    return { ...line, symbols, scope: before };
  });
});

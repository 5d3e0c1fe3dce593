import { maxAbs } from "../math/vector";
import type { System } from "../solver/system";

const numbersIn = (value: unknown): number[] =>
  typeof value === "number"
    ? [value]
    : typeof value === "object" && value
      ? Object.values(value).flatMap(numbersIn)
      : [];

/** The largest number in the operators and their shifts, and the least gap between two of them or 0. */
export function dataScale({ A, B }: System): { largest: number; finest: number } {
  const numbers = [
    0,
    ...numbersIn([...A, ...B].map(({ operator, shift }) => [operator, shift])),
  ].sort((a, b) => a - b);
  const gaps = numbers.slice(1).map((x, i) => x - numbers[i]);
  return { largest: maxAbs(numbers), finest: Math.min(...gaps.filter(Boolean)) };
}

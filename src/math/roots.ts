import { cellOf, type Cell } from "./vector";

/** A real function that replaces the cell's value by its image. */
export type CellFunction = (cell: Cell) => void;

/**
 * Replaces the guess in `cell` by a zero of the nondecreasing `f`, to the last bit, or by ±∞
 * where `f` keeps one sign up to 1e18. Illinois steps alternate with bisection where they stall.
 */
export function findZero(f: CellFunction, cell: Cell): void {
  let near = cell.value;
  f(cell);
  let atNear = cell.value;
  let far = near;
  let atFar = atNear;
  const direction = atNear > 0 ? -1 : 1;
  let reach = Math.max(Math.min(Math.abs(atNear), 1 + Math.abs(near)), 1e-15 * Math.abs(near));
  while (atFar * direction < 0) {
    if (reach > 1e18) {
      cell.value = direction * Infinity;
      return;
    }
    near = far;
    atNear = atFar;
    cell.value = far = near + direction * reach;
    f(cell);
    atFar = cell.value;
    reach *= 4;
  }
  let width = Infinity;
  for (let round = 0; round < 400 && atFar !== 0; round++) {
    const middle = (near + far) / 2;
    if (middle === near || middle === far) break;
    let x = far - (atFar * (far - near)) / (atFar - atNear);
    if (round % 4 === 0) {
      if (Math.abs(far - near) > width / 4) x = middle;
      width = Math.abs(far - near);
    }
    if (!((x - near) * (x - far) < 0)) x = middle;
    cell.value = x;
    f(cell);
    if (cell.value > 0 === atFar > 0) atNear /= 2;
    else {
      near = far;
      atNear = atFar;
    }
    far = x;
    atFar = cell.value;
  }
  cell.value = far;
}

/** `findZero` for a plain function, outside hot loops. */
export function zeroOf(f: (x: number) => number, guess: number): number {
  const cell = cellOf(guess);
  findZero((c) => (c.value = f(c.value)), cell);
  return cell.value;
}

// A part whose pull is lost in the others' rounding looks level, and Z seems to stretch across it.
import { maxAbs, sub, type Vec } from "../../math/vector";
import type { Units } from "../verdict";
import { unitsOfPart, type Parted } from "./equilibrate";
import { partsAt } from "./localSizes";
import type { Part } from "./parts";

/** In the search's units: below this, a value or a slope is within the residual that a point may have. */
const FAINT = 1e-9;

function isFaint(part: Part, units: Units): boolean {
  const [ofPoints, ofValues] = unitsOfPart(part, units);
  const { values, slopes } = part.numbers;
  // The shift of a part of A is a linear term of its own, and stands last among its values.
  const own = values.length - (part.side === "A" ? part.shift.length : 0);
  return [maxAbs(values.slice(0, own)), maxAbs(values.slice(own)), maxAbs(slopes) * ofPoints].some(
    (size) => size > 0 && size < FAINT * ofValues,
  );
}

export const hasFaintPart = ({ parts }: Parted, units: Units): boolean =>
  parts.some((part) => isFaint(part, units));

/** Whether the way between two points moves a faint part's argument by more than `noise`. */
export function crossesFaintPart(
  problem: Parted,
  units: Units,
  from: Vec,
  to: Vec,
  noise: Vec,
): boolean {
  const [ends, noises] = [partsAt(problem, to), partsAt(problem, noise)];
  return partsAt(problem, from).some(
    ({ part, y }, j) => isFaint(part, units) && maxAbs(sub(ends[j].y, y)) > noises[j].sizes[0],
  );
}

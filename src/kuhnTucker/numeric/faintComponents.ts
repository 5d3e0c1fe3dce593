// A component whose pull is lost in the others' rounding looks level, and Z seems to stretch across it.
import { maxAbs, sub, type Vec } from "../../math/vector";
import type { Units } from "../verdict";
import { unitsOfComponent, type Decomposed } from "./equilibrate";
import { componentsAt } from "./localSizes";
import type { Component } from "./components";

/** In the search's units: below this, a value or a slope is within the residual that a point may have. */
const FAINT = 1e-9;

function isFaint(component: Component, units: Units): boolean {
  const [ofPoints, ofValues] = unitsOfComponent(component, units);
  const { values, slopes } = component.scales;
  // The shift of a component of A is a linear term of its own, and stands last among its values.
  const own = values.length - (component.side === "A" ? component.shift.length : 0);
  return [maxAbs(values.slice(0, own)), maxAbs(values.slice(own)), maxAbs(slopes) * ofPoints].some(
    (size) => size > 0 && size < FAINT * ofValues,
  );
}

export const hasFaintComponent = ({ components }: Decomposed, units: Units): boolean =>
  components.some((component) => isFaint(component, units));

/** Whether the way between two points moves a faint component's argument by more than `noise`. */
export function crossesFaintComponent(
  problem: Decomposed,
  units: Units,
  from: Vec,
  to: Vec,
  noise: Vec,
): boolean {
  const [ends, noises] = [componentsAt(problem, to), componentsAt(problem, noise)];
  return componentsAt(problem, from).some(
    ({ component, y }, j) =>
      isFaint(component, units) && maxAbs(sub(ends[j].y, y)) > noises[j].sizes[0],
  );
}

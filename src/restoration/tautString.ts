// The exact minimiser of ½‖x − data‖² + weight·Σ|xᵢ₊₁ − xᵢ|, without any iteration of the method.

/**
 * The running sums of x are the shortest path, between the same ends, that stays within `weight` of
 * the running sums of the data. From each corner the path runs straight for as long as one slope
 * clears both walls of that tube, and then bends where the other wall last held it.
 */
export function tautString(
  data: Float64Array,
  weight: number,
): { x: Float64Array; v: Float64Array } {
  const { length } = data;
  const sums = new Float64Array(length + 1);
  data.forEach((value, i) => (sums[i + 1] = sums[i] + value));
  const x = new Float64Array(length);
  let [corner, level] = [0, 0];
  while (corner < length) {
    let [floor, ceiling] = [
      { slope: -Infinity, at: corner },
      { slope: Infinity, at: corner },
    ];
    let bend = null;
    for (let at = corner + 1; at <= length && !bend; at++) {
      const room = at < length ? weight : 0;
      const low = (sums[at] - room - level) / (at - corner);
      const high = (sums[at] + room - level) / (at - corner);
      if (low > ceiling.slope) bend = ceiling;
      else if (high < floor.slope) bend = floor;
      if (low >= floor.slope) floor = { slope: low, at };
      if (high <= ceiling.slope) ceiling = { slope: high, at };
    }
    const { slope, at } = bend ?? floor;
    x.fill(slope, corner, at);
    [corner, level] = [at, level + slope * (at - corner)];
  }
  // x − data + D*v = 0, summed from the left.
  const v = new Float64Array(length - 1);
  for (let i = 0; i < v.length; i++) v[i] = (v[i - 1] ?? 0) + x[i] - data[i];
  return { x, v };
}

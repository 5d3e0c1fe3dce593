/** Below this share of its terms, the Gram determinant of two normals is rounding. */
const PARALLEL = 1e-15;

/**
 * Haugazeau's step. It projects `start` onto two half-spaces: the one beyond z as seen from `start`,
 * and the one beyond `halfway` as seen from z. The result replaces `halfway`. False where they do not meet.
 */
export function haugazeauStep(
  start: Float64Array,
  z: Float64Array,
  halfway: Float64Array,
): boolean {
  let pi = 0;
  let mu = 0;
  let nu = 0;
  for (let i = 0; i < z.length; i++) {
    const back = start[i] - z[i];
    const step = z[i] - halfway[i];
    pi += back * step;
    mu += back * back;
    nu += step * step;
  }
  const rho = mu * nu - pi * pi;
  if (rho <= PARALLEL * mu * nu) return pi >= 0;
  for (let i = 0; i < z.length; i++) {
    const step = z[i] - halfway[i];
    halfway[i] =
      pi * nu >= rho
        ? start[i] - (1 + pi / nu) * step
        : z[i] + (nu / rho) * (pi * (start[i] - z[i]) - mu * step);
  }
  return true;
}

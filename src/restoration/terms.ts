// The convex functions of restoration, each as a block of the library and with what a duality gap needs.
import type { OwnBlock } from "../index";

export interface RestorationTerm extends OwnBlock {
  value(y: Float64Array): number;
  /** The conjugate, at a point of its domain. */
  conjugate(u: Float64Array): number;
  /** Project onto the domain of the function and of its conjugate, where that is not everything. */
  confine?(y: Float64Array): void;
  confineDual?(u: Float64Array): void;
}

/** ½‖y − data‖² */
export const misfit = (data: Float64Array): RestorationTerm => ({
  dim: data.length,
  resolve(y, step) {
    const share = step / (1 + step);
    for (let i = 0; i < y.length; i++) y[i] += share * (data[i] - y[i]);
  },
  value(y) {
    let total = 0;
    for (let i = 0; i < y.length; i++) total += (y[i] - data[i]) * (y[i] - data[i]);
    return total / 2;
  },
  conjugate(u) {
    let total = 0;
    for (let i = 0; i < u.length; i++) total += u[i] * (u[i] / 2 + data[i]);
    return total;
  },
});

/** 0 between black and white, and ∞ outside. */
export function greyLevels(dim: number): RestorationTerm {
  function confine(y: Float64Array): void {
    for (let i = 0; i < y.length; i++) y[i] = y[i] < 0 ? 0 : y[i] > 1 ? 1 : y[i];
  }
  return {
    dim,
    resolve: confine,
    confine,
    value: () => 0,
    conjugate(u) {
      let total = 0;
      for (let i = 0; i < u.length; i++) total += (u[i] + Math.abs(u[i])) / 2;
      return total;
    },
  };
}

/** weight·Σ|yᵢ| */
export const jumps = (dim: number, weight: number): RestorationTerm => ({
  dim,
  resolve(y, step) {
    const reach = step * weight;
    for (let i = 0; i < dim; i++) y[i] -= Math.max(-reach, Math.min(y[i], reach));
  },
  value: (y) => weight * y.reduce((total, entry) => total + Math.abs(entry), 0),
  conjugate: () => 0,
  confineDual(u) {
    for (let i = 0; i < dim; i++) u[i] = Math.max(-weight, Math.min(u[i], weight));
  },
});

/** weight·Σ‖(yᵢ, yᵢ₊ₙ)‖ over n pixels: of a gradient, that is the total variation. */
export const slopes = (pixels: number, weight: number): RestorationTerm => ({
  dim: 2 * pixels,
  resolve(y, step) {
    const reach = step * weight;
    for (let i = 0; i < pixels; i++) {
      const across = y[i];
      const down = y[pixels + i];
      const squared = across * across + down * down;
      const kept = squared > reach * reach ? 1 - reach / Math.sqrt(squared) : 0;
      y[i] = kept * across;
      y[pixels + i] = kept * down;
    }
  },
  value(y) {
    let total = 0;
    for (let i = 0; i < pixels; i++)
      total += Math.sqrt(y[i] * y[i] + y[pixels + i] * y[pixels + i]);
    return weight * total;
  },
  conjugate: () => 0,
  confineDual(u) {
    for (let i = 0; i < pixels; i++) {
      const length = Math.sqrt(u[i] * u[i] + u[pixels + i] * u[pixels + i]);
      if (length <= weight) continue;
      u[i] *= weight / length;
      u[pixels + i] *= weight / length;
    }
  },
});

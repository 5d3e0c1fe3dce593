const N = 37;
const data = Float64Array.from({ length: N }, (_, i) => (i < N / 2 ? 0 : 1) + ((i * 7) % 5) / 10);

/** Total variation with a person's own block and L, at a size that leaves a wide loop a remainder. */
export const ownProblem = (settings) => ({
  A: {
    dim: N,
    resolve(y, step) {
      for (let i = 0; i < N; i++) y[i] = (y[i] + step * data[i]) / (1 + step);
    },
  },
  B: { dim: N - 1, kind: "l1Norm", weight: 0.5 },
  L: {
    rows: N - 1,
    columns: N,
    apply(x, out) {
      for (let i = 0; i < N - 1; i++) out[i] = x[i + 1] - x[i];
    },
    adjoint(v, out) {
      for (let i = 0; i < N - 1; i++) {
        out[i] -= v[i];
        out[i + 1] += v[i];
      }
    },
  },
  ...settings,
});

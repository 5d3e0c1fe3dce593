/* The step (3.16) on total-variation denoising, with the library's loops. Usage: denoise SIDE STEPS.
   It prints the processor time of an iteration, and the last residual to compare the runs by. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static int side, p, q;

static void gradient(const double *x, double *out) {
  for (int row = 0; row < p; row += side) {
    for (int i = row; i < row + side - 1; i++) out[i] = x[i + 1] - x[i];
    out[row + side - 1] = 0;
  }
  for (int i = 0; i < p - side; i++) out[p + i] = x[i + side] - x[i];
  for (int i = p - side; i < p; i++) out[p + i] = 0;
}

static void adjoint(const double *v, double *out) {
  for (int row = 0; row < p; row += side) {
    double left = 0;
    for (int i = row; i < row + side; i++) {
      double right = i < row + side - 1 ? v[i] : 0;
      out[i] = left - right + (row > 0 ? v[p + i - side] : 0) - (row < p - side ? v[p + i] : 0);
      left = right;
    }
  }
}

static void approach(double *y, const double *f, double step) {
  const double share = step / (1 + step);
  for (int i = 0; i < p; i++) y[i] += share * (f[i] - y[i]);
}

static void shrink(double *y, double reach) {
  for (int i = 0; i < p; i++) {
    double squared = y[i] * y[i] + y[p + i] * y[p + i];
    double kept = squared > reach * reach ? 1 - reach / sqrt(squared) : 0;
    y[i] *= kept;
    y[p + i] *= kept;
  }
}

static double *zeros(int count) { return calloc(count, sizeof(double)); }

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  side = atoi(argv[1]);
  p = side * side;
  q = 2 * p;
  const int steps = atoi(argv[2]);
  const double weight = 0.1, gamma = 0.5, mu = 2, lambda = 1.5;
  double *f = zeros(p), *x = zeros(p), *a = zeros(p), *s = zeros(p), *pulled = zeros(p);
  double *v = zeros(q), *b = zeros(q), *t = zeros(q), *image = zeros(q);
  unsigned state = 1;
  for (int i = 0; i < p; i++) {
    state = state * 1664525u + 1013904223u;
    x[i] = f[i] = (i % side < side / 2 ? 0.2 : 0.6) + 0.3 * (state / 4294967296.0);
  }

  double tau = 0;
  const clock_t start = clock();
  for (int n = 0; n <= steps; n++) {
    adjoint(v, pulled);
    for (int i = 0; i < p; i++) a[i] = x[i] - gamma * pulled[i];
    gradient(x, image);
    for (int k = 0; k < q; k++) b[k] = image[k] + mu * v[k];
    approach(a, f, gamma);
    shrink(b, mu * weight);

    double excess = 0;
    for (int k = 0; k < q; k++) {
      double gap = image[k] - b[k];
      excess += gap * (image[k] = gap * (1 / mu));
    }
    for (int i = 0; i < p; i++) {
      double gap = x[i] - a[i];
      excess += gap * (pulled[i] = gap * (1 / gamma));
    }
    tau = 0;
    gradient(a, t);
    for (int k = 0; k < q; k++) {
      t[k] = b[k] - t[k];
      tau += t[k] * t[k];
    }
    adjoint(image, s);
    for (int i = 0; i < p; i++) {
      s[i] += pulled[i];
      tau += s[i] * s[i];
    }
    const double theta = lambda * excess / tau;
    for (int i = 0; i < p; i++) x[i] -= theta * s[i];
    for (int k = 0; k < q; k++) v[k] -= theta * t[k];
  }
  printf("%f %.17g\n", 1e3 * (clock() - start) / CLOCKS_PER_SEC / (steps + 1), sqrt(tau));
  return 0;
}

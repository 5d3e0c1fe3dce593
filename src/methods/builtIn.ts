// The built-in methods. Each is a text like a person's own, and nothing else is known of it.
import type { MethodId } from "../problem/problem";

export const METHOD_FAMILIES = ["Projective splitting", "Classical", "Primal–dual"] as const;

export interface BuiltInMethod {
  name: string;
  /** For a chart's legend. */
  shortName: string;
  family: (typeof METHOD_FAMILIES)[number];
  source: string;
  text: string;
}

const RESOLVENTS = `Resolvent of A: a = J(gamma A, x - gamma L* v)
Resolvent of B: b = J(mu B, L x + mu v)`;

export const BUILT_IN: Record<MethodId, BuiltInMethod> = {
  fejer: {
    name: "Projective splitting",
    shortName: "(3.16)",
    family: "Projective splitting",
    source: "Alotaibi, Combettes and Shahzad (2014), (3.16)",
    text: `parameters gamma = 1, mu = 1, lambda = 1
needs 0 < lambda < 2
${RESOLVENTS}
Projection: x, v = project(x, v, lambda)`,
  },
  inertial: {
    name: "Projective splitting with inertia",
    shortName: "Inertial",
    family: "Projective splitting",
    source: "Alvarez (2004)",
    text: `parameters gamma = 1, mu = 1, alpha = 0.2, lambda = 1
needs 0 <= alpha < 1, 0 < lambda < 2 (1 - alpha)^2/(1 - alpha + 2 alpha^2)
start p = x, q = v
Extrapolation: y = x + alpha (x - p)
w = v + alpha (v - q)
p = x
q = v
Resolvent of A: a = J(gamma A, y - gamma L* w)
Resolvent of B: b = J(mu B, L y + mu w)
Projection: x, v = project(y, w, lambda)`,
  },
  forwardSteps: {
    name: "Projective splitting with forward steps",
    shortName: "Forward steps",
    family: "Projective splitting",
    source: "Johnstone and Eckstein (2022)",
    text: `parameters gamma = 1, rho = signif(0.5/lipschitz(B), 2), lambda = 1
needs rho lipschitz(B) < 1, 0 < lambda < 2
Resolvent of A: a = J(gamma A, x - gamma L* v)
Forward steps on B: b = L x - rho (B(L x) - v)
u = B(b)
Projection: x, v = project(x, v, lambda)`,
  },
  haugazeau: {
    name: "Best approximation (Haugazeau)",
    shortName: "Haugazeau",
    family: "Projective splitting",
    source: "Haugazeau (1968); Alotaibi, Combettes and Shahzad (2015)",
    text: `parameters gamma = 1, mu = 1, lambda = 1
needs 0 < lambda <= 1
${RESOLVENTS}
Projection of the start: x, v = haugazeau(x, v, lambda)`,
  },
  proximalPoint: {
    name: "Proximal point",
    shortName: "Proximal point",
    family: "Classical",
    source: "Martinet (1970); Rockafellar (1976)",
    text: `parameters gamma = 1
needs gamma > 0
metric ‖x‖^2
Resolvent of the sum: x = J(gamma (A + L* B L), x)`,
  },
  alternatingProjections: {
    name: "Alternating projections",
    shortName: "Alternating projections",
    family: "Classical",
    source: "von Neumann (1950); Bregman (1965)",
    text: `metric ‖x‖^2
Resolvent of B: b = J(L* B L, x)
Resolvent of A: x = J(A, b)`,
  },
  forwardBackward: {
    name: "Forward–backward",
    shortName: "Forward–backward",
    family: "Classical",
    source: "Lions and Mercier (1979); Passty (1979)",
    text: `parameters gamma = signif(beta(B)/‖L‖^2, 2)
needs gamma ‖L‖^2 < 2 beta(B)
metric ‖x‖^2
Forward step: v = B(L x)
y = x - gamma L* v
Backward step: x = J(gamma A, y)`,
  },
  fista: {
    name: "FISTA",
    shortName: "FISTA",
    family: "Classical",
    source: "Beck and Teboulle (2009)",
    text: `parameters gamma = signif(0.9 beta(B)/‖L‖^2, 2)
needs gamma ‖L‖^2 <= beta(B), A is a subdifferential, B is a subdifferential
start y = x, t = 1
Forward step: v = B(L y)
Backward step: a = J(gamma A, y - gamma L* v)
Extrapolation: s = (1 + sqrt(1 + 4 t^2))/2
y = a + (t - 1)/s (a - x)
t = s
x = a`,
  },
  douglasRachford: {
    name: "Douglas–Rachford",
    shortName: "Douglas–Rachford",
    family: "Classical",
    source: "Lions and Mercier (1979)",
    text: `parameters gamma = 1, lambda = 1
needs 0 < lambda < 2
start w = x
Resolvent of A: a = J(gamma A, w)
Reflection: r = 2a - w
Resolvent of B: b = J(gamma L* B L, r)
Average: w = w + lambda (b - a)
x = a`,
  },
  alternatingDirections: {
    name: "ADMM",
    shortName: "ADMM",
    family: "Classical",
    source: "Glowinski and Marroco (1975); Gabay and Mercier (1976)",
    text: `parameters rho = 1
needs rho > 0
start y = L x
Step in x: x = solve(A + rho L* L, L* (rho y - v))
Step in y: y = J(B/rho, L x + v/rho)
Step in the multiplier: v = v + rho (L x - y)`,
  },
  chambollePock: {
    name: "Chambolle–Pock",
    shortName: "Chambolle–Pock",
    family: "Primal–dual",
    source: "Chambolle and Pock (2011)",
    text: `parameters gamma = signif(0.9/‖L‖, 2), sigma = signif(0.9/‖L‖, 2)
needs gamma sigma ‖L‖^2 < 1
metric ‖x‖^2/gamma - 2 ⟨L x, v⟩ + ‖v‖^2/sigma
Primal step: a = J(gamma A, x - gamma L* v)
Dual step: v = J(sigma B^-1, v + sigma L (2a - x))
x = a`,
  },
  forwardBackwardForward: {
    name: "Forward–backward–forward",
    shortName: "FBF",
    family: "Primal–dual",
    source: "Tseng (2000); Briceño-Arias and Combettes (2011)",
    text: `parameters gamma = signif(0.9/‖L‖, 2)
needs gamma ‖L‖ < 1
Resolvent of A: a = J(gamma A, x - gamma L* v)
Resolvent of B: u = J(gamma B^-1, v + gamma L x)
Correction: y = a - gamma L* (u - v)
v = u + gamma L (a - x)
x = y`,
  },
  admm: {
    name: "Douglas–Rachford on the graph of L",
    shortName: "DR on the graph",
    family: "Primal–dual",
    source: "Spingarn (1983); Eckstein and Bertsekas (1992)",
    text: `parameters gamma = 1, lambda = 1
needs 0 < lambda < 2
metric (‖x‖^2 + ‖L x‖^2)/gamma + gamma (‖v‖^2 + ‖L* v‖^2)
Resolvent of A: a = J(gamma A, x - gamma L* v)
Resolvent of B: y = L x
b = J(gamma B, y + gamma v)
Projection in its metric: x = x - lambda solve(Id + L* L, x - a + L* (y - b))
v = v - lambda/gamma solve(Id + L L*, b - L a)`,
  },
};

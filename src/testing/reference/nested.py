"""Prints the lines of nested.jsonl: seeded random problems, on paper and for CVXPY, with CVXPY's optimum.

Usage: python nested.py COUNT. Each function is defined at the origin, which meets each constraint.
"""
import json
import random
import sys
import warnings

import cvxpy as cp

warnings.simplefilter("ignore")

# A form is its text on paper and for CVXPY. In it, A is an affine expression, C a convex one, N a
# convex one that is never negative, P a positive affine one, and V a concave one that is positive.
FORMS = {
    "N": [
        ("|A|", "cp.abs(A)"),
        ("(A)^2", "cp.square(A)"),
        ("(N)^2", "cp.square(N)"),
        ("(N)^1.5", "cp.power(N, 1.5)"),
        ("(N + N)", "(N + N)"),
        ("max(C, 0)", "cp.pos(C)"),
        ("exp((C)/4)", "cp.exp((C)/4)"),
        ("||(N, A)||", "cp.norm(cp.hstack([N, cp.abs(A)]))"),
        ("((A)^4 + (A)^4)^(1/4)", "cp.pnorm(cp.hstack([A, A]), 4)"),
        ("norm((A, N, A), 1.5)", "cp.pnorm(cp.hstack([cp.abs(A), N, cp.abs(A)]), 1.5)"),
        ("(A)^2/(V)", "cp.quad_over_lin(A, V)"),
        ("((A)^2 + (N)^2)/(P)", "cp.quad_over_lin(cp.hstack([cp.abs(A), N]), P)"),
        ("1/(V)", "cp.inv_pos(V)"),
        ("1/((P)*(P))", "cp.inv_prod(cp.hstack([P, P]))"),
        ("huber(N, 2)", "cp.huber(N, 2)"),
        ("log(1 + exp(C))", "cp.logistic(C)"),
    ],
    "C": [
        ("N", "N"),
        ("N + A", "N + A"),
        ("C + C", "C + C"),
        ("max(C, C)", "cp.maximum(C, C)"),
        ("max(C, A, C)", "cp.maximum(C, A, C)"),
        ("log(exp(C) + exp(A) + exp(A))", "cp.log_sum_exp(cp.hstack([C, A, A]))"),
        ("sum_largest((C, A, A, C), 2)", "cp.sum_largest(cp.hstack([C, A, A, C]), 2)"),
        ("(-log(V))", "(-cp.log(V))"),
        ("(-3*(V))", "(-3*(V))"),
        ("rel_entr(P, V)", "cp.rel_entr(P, V)"),
        ("kl_div(P, P)", "cp.kl_div(P, P)"),
        ("(-entr(P))", "(-cp.entr(P))"),
    ],
    "V": [
        ("P", "P"),
        ("sqrt(V)", "cp.sqrt(V)"),
        ("min(V, P)", "cp.minimum(V, P)"),
        ("sqrt((V)*(P))", "cp.geo_mean(cp.hstack([V, P]))"),
        ("(P)^0.25 * (V)^0.75", "cp.geo_mean(cp.hstack([P, V]), [1, 3])"),
        ("((P)^0.5 + (P)^0.5)^2", "cp.pnorm(cp.hstack([P, P]), 0.5)"),
        ("harmonic_mean((P, V))", "cp.harmonic_mean(cp.hstack([P, V]))"),
        ("log(1 + V)", "cp.log(1 + V)"),
    ],
}
LEAVES = {"N": FORMS["N"][:2], "C": [("A", "A"), ("N", "N")], "V": [("P", "P")]}


def affine(names, levels):
    slopes = [0]
    while not any(slopes):
        slopes = [random.choice([-2, -1, 0, 0, 1, 1, 2]) for _ in names]
    terms = [f"{slope}*{name}" for slope, name in zip(slopes, names) if slope]
    text = " + ".join([*terms, str(random.choice(levels))])
    return text.replace("+ -", "- ").replace("1*", "").replace(" + 0", "")


def expression(kind, names, depth):
    if kind in "AP":
        return [affine(names, [1, 2, 3] if kind == "P" else [-2, -1, 0, 0, 1, 2])] * 2
    form = random.choice((FORMS if depth > 0 else LEAVES)[kind])
    parts = [expression(sign, names, depth - 1) for sign in form[0] if sign in "ACNPV"]
    fills = [iter([part[side] for part in parts]) for side in (0, 1)]
    return ["".join(next(fills[side]) if sign in "ACNPV" else sign for sign in form[side]) for side in (0, 1)]


def case(seed):
    random.seed(seed)
    names = "xyz"[: random.choice([2, 2, 3])]
    scope = {"cp": cp, **{name: cp.Variable(value=0.0) for name in names}}
    f, g = (expression(random.choice("CCN"), names, random.choice([2, 2, 3])) for _ in "fg")
    center = [random.randint(-4, 4) for _ in names]
    bowl = " + ".join(f"({name} - {at})^2" for name, at in zip(names, center)).replace("- -", "+ ")
    level = int(eval(g[1], scope).value // 1) + 2
    objectives = [f"{bowl} + {f[0]}", f"{bowl.replace('^', '**')} + {f[1]}"]
    bound = [f"{side} <= {level}" if seed % 2 else "" for side in g]
    program = f"prob = cp.Problem(cp.Minimize({objectives[1]}), [{bound[1]}])"
    exec(program, scope)
    value = scope["prob"].solve(cp.CLARABEL, tol_gap_abs=1e-10, tol_gap_rel=1e-10, tol_feas=1e-10)
    if scope["prob"].status != "optimal" or max(abs(level), abs(value)) > 1e4:
        return None
    return {
        "name": f"seed {seed}",
        "text": f"minimize {objectives[0]}\n{bound[0]}".strip(),
        "program": "".join(f"{name} = cp.Variable()\n" for name in names) + program,
        "objective": float(f"{value:.10g}"),
    }


for seed in range(int(sys.argv[1])):
    try:
        found = case(seed)
    except (cp.SolverError, cp.DCPError, OverflowError):
        continue
    if found:
        print(json.dumps(found))

// Languages that are recognised only so that they can be refused by name.
import { Refusal } from "../../syntax/tree";

const AS_ON_PAPER = "type the problem as on paper";

/** The first that matches is named, at the place of its match. */
const LANGUAGES: readonly { name: string; sign: RegExp; instead: string }[] = [
  {
    name: "an MPS file",
    sign: /^[ \t]*ROWS[ \t]*\r?\n\s*[NLGE][ \t]|^[ \t]*ENDATA\b/m,
    instead:
      "convert it to an LP file, as “glpsol --freemps model.mps --check --wlp model.lp” does, and paste that",
  },
  {
    name: "Julia with JuMP",
    sign: /@(variables?|objective|constraints?|NL\w+)\b|^[ \t]*using[ \t].*\bJuMP\b/m,
    instead: `paste the LP file that write_to_file(model, "model.lp") makes, or ${AS_ON_PAPER}`,
  },
  {
    name: "Julia with Convex.jl",
    sign: /^[ \t]*using[ \t].*\bConvex\b|\bsolve!\(|^[ \t]*\w+[ \t]*=[ \t]*m(in|ax)imize\((?=[^]*\))(?<=\bVariable\([^]*)|\bsumsquares\((?<=\bVariable\([^]*)/m,
    instead: `write it for CVXPY or CVX, or ${AS_ON_PAPER}`,
  },
  {
    name: "R",
    sign: /%\*%|^[ \t]*(library|require)\(\s*["']?\w+["']?\s*\)|^[ \t]*[\w.]+[ \t]*<-[ \t]*(c|matrix|Variable|Minimize|Maximize|Problem|list|lp)\(/m,
    instead: `write it for CVXPY, or ${AS_ON_PAPER}, with A x for A %*% x`,
  },
  {
    name: "AMPL or MathProg",
    sign: /^[ \t]*(set[ \t]+\w+[ \t]*(;|:=)|param[ \t]+\w+.*[;{]|param\b.*:=|var[ \t]+\w+[ \t]*\{)|\bsum[ \t]*\{\w+ in [^}\n]*\}(?=[^]*;)(?<=\bvar [^]*)/m,
    instead: `paste the LP file that “glpsol --math model.mod --check --wlp model.lp” makes, or ${AS_ON_PAPER}`,
  },
  {
    name: "LINGO",
    sign: /^[ \t]*(MODEL|SETS):[ \t]*$|@(FOR|SUM|GIN|BIN|FREE)\(/m,
    instead: `write “max:” for “MAX =”, as in an LP file of lp_solve, or ${AS_ON_PAPER}`,
  },
  {
    name: "GAMS",
    sign: /^[ \t]*\w+(\(.*\))?[ \t]*\.\.[^;]*=[elg]=/im,
    instead: `paste the LP file that its solver CONVERT makes, or ${AS_ON_PAPER}`,
  },
  {
    name: "Mathematica",
    sign: /\b(N?M(in|ax)imize|FindM(in|ax)imum)\[\s*\{[^]*\},\s*\{?[\w, ]+\}?\s*\]/,
    instead: AS_ON_PAPER,
  },
  {
    name: "Python with PuLP",
    sign: /\bLp(Problem|Variable)\b/,
    instead: `paste the LP file that problem.writeLP("model.lp") makes`,
  },
  {
    name: "Python with Pyomo, Gurobi, DOcplex or OR-Tools",
    sign: /^[ \t]*(import|from)[ \t]+(pyomo|gurobipy|docplex|ortools|mip)\b|\bConcreteModel\(|\.addVars?\(/m,
    instead: "have it write the model as an LP file, and paste that",
  },
  {
    name: "MATLAB with YALMIP or the Optimization Toolbox",
    sign: /\b(sdpvar|optimvar|optimproblem)\b/,
    instead: `write it for CVX, or ${AS_ON_PAPER}`,
  },
  {
    name: "a call of a solver of SciPy or MATLAB",
    sign: /\b(linprog|quadprog|fmincon|lsqlin)\(|^[ \t]*from[ \t]+scipy\.optimize\b/m,
    instead:
      "keep the data, and state the problem as on paper, as in “minimize c'x subject to A x <= b, x >= 0”",
  },
];

/** A comment may speak of any language. */
const COMMENT = /(?:#|%(?!\*%)(?<!%\*%)|\/\/|^[ \t]*[\\!]).*/gm;

export function refuseForeign(text: string): void {
  const code = text.replace(COMMENT, (comment) => " ".repeat(comment.length));
  for (const { name, sign, instead } of LANGUAGES) {
    const found = sign.exec(code);
    if (!found) continue;
    const from = found.index + found[0].search(/\S/);
    const to = from + found[0].trim().split(/[\r\n]/)[0].length;
    throw new Refusal(`this is ${name}, which is not read here: ${instead}`, { from, to });
  }
}

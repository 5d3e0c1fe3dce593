// Calls of Python's own functions, of the methods of its values, and of the tables of NumPy and CVXPY.
import { range } from "../../../math/vector";
import type { Node, Span } from "../../../syntax/tree";
import { MOST_ENTRIES } from "../../analyse/arrays";
import { Impossible } from "../../analyse/operations";
import { byName, DATA_IN_A_FILE, RANDOM_DATA } from "../program/atoms";
import { NEEDS_EIGENVALUES } from "../../analyse/functions";
import { implied, isLegible, nameNode, shown, type Draft } from "../program/draft";
import { computed, isData, sidesOf, type Grid } from "../program/grids";
import { CVXPY, KEEPS_INTEGERS, MATH, NUMPY, type PythonFunction } from "./functions";
import { isExpression, operation } from "./operators";
import {
  arrayOf,
  Call,
  described,
  integer,
  itemsOf,
  keyOf,
  listOf,
  NONE,
  toArray,
  toExpression,
  widestKind,
  type ArrayValue,
  type Given,
  type Kind,
  type Value,
} from "./values";

const TABLES = new Map([
  ["cvxpy", CVXPY],
  ["numpy", NUMPY],
  ["math", MATH],
]);

/** The names that these modules usually go by, for a text that leaves out its imports. */
export const MODULES = byName({
  "cp cvx cvxpy": "cvxpy",
  "np numpy": "numpy",
  math: "math",
  plt: "matplotlib",
});

export function constantAt(path: string, at: Span): Value | undefined {
  const name = /^(?:numpy|math)\.(\w+)$/.exec(path)?.[1] ?? "";
  if (name === "newaxis") return NONE;
  const value =
    name === "pi"
      ? Math.PI
      : name === "e"
        ? Math.E
        : /^inf(ty|inity)?$/i.test(name)
          ? Infinity
          : null;
  return value === null
    ? undefined
    : arrayOf(shown(implied(value, at), nameNode(value === Infinity ? "inf" : name, at)), "float");
}

export const isFunctionOf = (module: string, name: string): boolean =>
  TABLES.get(module)?.has(name) ?? false;

function whyUnread(path: string): string {
  if (/(^|\.)random\b/.test(path)) return RANDOM_DATA;
  if (/^pandas|load|genfromtxt|^open$/.test(path)) return DATA_IN_A_FILE;
  if (
    /^cvxpy\.(lambda_\w+|log_det|sigma_max|normNuc|matrix_frac|tr_inv|PSD|Semidef\w*)$/.test(path)
  )
    return `${path} ${NEEDS_EIGENVALUES}`;
  return `${path} is not a function that is known here`;
}

/** The dtype that a call asks for. */
function dtypeOf(value: Value | undefined): Kind | undefined {
  if (!value) return undefined;
  const name = value.type === "string" ? value.text : described(value);
  if (/float|double/.test(name)) return "float";
  if (/int/.test(name)) return "integer";
  if (/bool/.test(name)) return "boolean";
  throw new Impossible(`the type ${name} is not read`);
}

export const asKind = (grid: Grid, kind: Kind): Grid =>
  kind === "boolean"
    ? computed("a condition", (x) => Number(x !== 0), grid)
    : kind === "integer" &&
        !grid.entries.every((entry) => entry.type === "constant" && Number.isInteger(entry.value))
      ? computed("a whole number", Math.trunc, grid)
      : grid;

function callNode(name: string, call: Call): Node {
  const args = call.given.flatMap((one): Node[] => {
    const node = call.arrays.get(one)?.node;
    if (one.value.type === "string") return [nameNode(one.value.text, one)];
    if (one.name === "axis" && node?.type === "number") return [nameNode(`axis${node.value}`, one)];
    return node ? [node] : [];
  });
  return args.length > 0 ? { type: "call", name, args, ...call.span } : nameNode(name, call.span);
}

function tabled(
  module: string,
  name: string,
  f: PythonFunction,
  given: readonly Given[],
  at: Span,
  draft: Draft,
): ArrayValue {
  const isCvxpy = module === "cvxpy";
  const call = new Call(name, given, at, (value, span) =>
    isCvxpy ? toExpression(value, span, draft) : toArray(value, span),
  );
  const grid = f(call);
  const dtype =
    module === "numpy"
      ? dtypeOf(call.argument(/^(\w*array|zeros|ones)$/.test(name) ? 1 : -1, "dtype")?.value)
      : undefined;
  call.finish();
  const arrays = [...call.arrays.values()];
  draft.spend(arrays.reduce((work, { entries }) => work + entries.length, grid.entries.length));
  const isMatrix = /^(matrix|asmatrix|mat|bmat)$/.test(name) && !isCvxpy;
  const widest = widestKind(
    arrays,
    isCvxpy || !isData(grid)
      ? "expression"
      : isMatrix
        ? "matrix"
        : KEEPS_INTEGERS.test(name)
          ? "boolean"
          : "float",
  );
  const own =
    widest === "matrix" && (/array$/.test(name) || grid.shape.length === 0)
      ? "float"
      : widest === "boolean" && !/array$/.test(name)
        ? "integer"
        : widest;
  const kind = own === "matrix" || own === "expression" ? own : (dtype ?? own);
  const node = /^(array|asarray|Constant|psd_wrap)$/.test(name)
    ? arrays[0].node
    : callNode(name.replace("linalg.", ""), call);
  const entries = [...(dtype ? asKind(grid, dtype) : grid).entries];
  // A reduction of NumPy's old matrices along rows is a column.
  const isColumn = given.some(({ name: key, value }) => key === "axis" && keyOf(value) === "1");
  const shape =
    kind === "matrix" && grid.shape.length === 1
      ? isColumn
        ? [entries.length, 1]
        : sidesOf(grid)
      : grid.shape;
  const base = /^(reshape|ravel|transpose|squeeze|asarray)$/.test(name)
    ? (arrays[0].base ?? arrays[0].entries)
    : undefined;
  return { ...arrayOf(shown({ shape, entries }, node), kind), base };
}

/** Item by item, so that each is a term of its own. */
function summed(items: readonly Value[], first: Value | undefined, at: Span, draft: Draft): Value {
  const [start = integer(0, at), ...rest] = first ? [first, ...items] : items;
  const SHOWN_TERMS = 40;
  const total = rest.reduce((sum, item, k) => {
    const next = operation("+", sum, item, [at, at], at, draft);
    return next.type === "array" && k >= SHOWN_TERMS
      ? { ...next, ...shown(next, nameNode("sum", at)) }
      : next;
  }, start);
  return total.type === "array" && !isLegible(total.node)
    ? { ...total, ...shown(total, nameNode("sum", at)) }
    : total;
}

const extreme =
  (name: string) =>
  (call: Call, draft: Draft): Value => {
    const value =
      call.count > 1 ? listOf(range(call.count).map((place) => call.value(place))) : call.value(0);
    return libraryCall(`numpy.${name}`, [{ value, ...call.span }], call.span, draft);
  };

const cast =
  (kind: Kind) =>
  (call: Call): Value =>
    /^[-+]?inf/i.test(call.text(0) ?? "")
      ? arrayOf(implied(call.text(0)?.[0] === "-" ? -Infinity : Infinity, call.span), kind)
      : arrayOf(
          shown(
            { ...asKind(call.grid(0), kind), shape: [] },
            kind === "float" ? call.grid(0).node : callNode("int", call),
          ),
          kind,
        );

const items = (call: Call, place = 0) => itemsOf(call.value(place), call.span);

export const BUILTINS = byName<(call: Call, draft: Draft) => Value>({
  len: (call) => integer(items(call).length, call.span),
  range: (call, draft) =>
    listOf(
      itemsOf(
        libraryCall(
          "numpy.arange",
          call.grids().map((_, k) => call.given[k]),
          call.span,
          draft,
        ),
        call.span,
      ),
    ),
  list: (call) => listOf(call.has(0) ? [...items(call)] : []),
  tuple: (call) => listOf([...items(call)], true),
  reversed: (call) => listOf(items(call).toReversed()),
  enumerate: (call) =>
    listOf(
      items(call).map((item, k) =>
        listOf([integer(k + call.number(1, "start", 0), call.span), item], true),
      ),
    ),
  zip: (call) => {
    const lists = range(call.count).map((place) => items(call, place));
    const length = Math.min(MOST_ENTRIES, ...lists.map((list) => list.length));
    return listOf(
      range(length).map((k) =>
        listOf(
          lists.map((list) => list[k]),
          true,
        ),
      ),
    );
  },
  sum: (call, draft) => summed(items(call), call.argument(1, "start")?.value, call.span, draft),
  max: extreme("max"),
  min: extreme("min"),
  abs: (call, draft) =>
    libraryCall("numpy.abs", [{ value: call.grid(0), ...call.span }], call.span, draft),
  pow: (call, draft) => operation("**", call.value(0), call.value(1), call.given, call.span, draft),
  float: cast("float"),
  int: cast("integer"),
  bool: cast("boolean"),
});

export function libraryCall(path: string, given: readonly Given[], at: Span, draft: Draft): Value {
  const own = BUILTINS.get(path);
  if (own) {
    const call = new Call(path, given, at);
    const value = own(call, draft);
    draft.spend(value.type === "list" ? value.items.length : 0);
    return (call.finish(), value);
  }
  const [module, ...parts] = path.split(".");
  // CVXPY's functions are also known by the files that they are in.
  const name = module === "cvxpy" ? (parts.at(-1) ?? "") : parts.join(".");
  const [first] = given;
  if (path === "cvxpy.sum" && first?.value.type === "list" && given.length === 1)
    return summed(first.value.items, undefined, at, draft);
  if (path === "numpy.shape" && first)
    return memberOf(toArray(first.value, at), "shape", at, draft);
  const f = TABLES.get(module)?.get(name);
  if (!f) throw new Impossible(whyUnread(path));
  return tabled(module, name, f, given, at, draft);
}

export function memberOf(value: Value, name: string, at: Span, draft: Draft): Value {
  if (value.type === "library") {
    const path = `${value.path}.${name}`;
    return constantAt(path, at) ?? { type: "library", path };
  }
  if (value.type === "array") {
    if (name === "shape")
      return listOf(
        value.shape.map((size) => integer(size, at)),
        true,
      );
    if (name === "size" || name === "ndim")
      return integer(value[name === "size" ? "entries" : "shape"].length, at);
    if (name === "T") {
      const turned = toArray(libraryCall("numpy.transpose", [{ value, ...at }], at, draft), at);
      return {
        ...turned,
        ...shown(turned, { type: "transpose", of: value.node, from: at.from, to: at.to }),
      };
    }
    if (name === "value")
      throw new Impossible("a variable has no value until the problem is solved");
  }
  if (value.type === "problem" && name === "objective")
    return { type: "objective", objective: value.objective };
  if (value.type === "problem" && name === "constraints")
    return listOf([{ type: "constraint", constraints: value.constraints }]);
  return { type: "method", of: value, name };
}

const METHODS =
  /^(sum|mean|max|min|std|var|prod|cumsum|trace|dot|transpose|reshape|flatten|ravel|squeeze|copy|diagonal)$/;

export function methodCall(
  of: Value,
  name: string,
  given: readonly Given[],
  at: Span,
  draft: Draft,
): Value {
  if (of.type === "array" && METHODS.test(name)) {
    const sizes = given.filter((one) => !one.name && one.value.type === "array");
    const others =
      name === "reshape" && sizes.length > 1
        ? [
            { ...sizes[0], value: listOf(sizes.map(({ value }) => value)) },
            ...given.slice(sizes.length),
          ]
        : given;
    const module = isExpression(of) && CVXPY.has(name) ? "cvxpy" : "numpy";
    return libraryCall(
      `${module}.${name}`,
      [{ value: of, from: at.from, to: at.to }, ...others],
      at,
      draft,
    );
  }
  const call = new Call(name, given, at);
  const done = (value: Value = NONE) => (call.finish(), value);
  if (of.type === "array" && name === "astype") {
    const kind = dtypeOf(call.value(0)) ?? of.kind;
    const { shape, entries } = asKind(of, kind);
    return done(arrayOf(shown({ shape, entries: [...entries] }, of.node), kind));
  }
  if (of.type === "list" && /^(append|extend|insert|pop|clear)$/.test(name)) {
    if (of.items.length > MOST_ENTRIES) throw new Impossible("this list is too long");
    if (name === "pop") return done(of.items.splice(call.number(0, "index", -1), 1)[0]);
    if (name === "insert") of.items.splice(call.number(0, "index"), 0, call.value(1));
    else if (name === "clear") of.items.length = 0;
    else of.items.push(...(name === "append" ? [call.value(0)] : items(call)));
    return done();
  }
  if (of.type === "list" && name === "copy") return done(listOf([...of.items]));
  if (of.type === "dictionary" && /^(keys|values|items)$/.test(name))
    return done(
      listOf(
        [...of.pairs.values()].map((pair) =>
          name === "items" ? listOf([...pair], true) : pair[name === "keys" ? 0 : 1],
        ),
      ),
    );
  if (of.type === "string" && name === "format") return of;
  throw new Impossible(`“${name}” of ${described(of)} is not read`);
}

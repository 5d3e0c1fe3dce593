import { describe, expect, test } from "vitest";
import { expectNear } from "../testing/reference";
import { convexDomain } from "./convex";
import { derivative } from "./derivative";
import { FUNCTIONS } from "./expression";
import { compileFormula, plainFunction } from "./evaluate";
import { monotonicityFault } from "./monotone";
import { parseFormula } from "./formula";
import { formulaTex } from "./tex";

const functionOf = (text) => plainFunction(compileFormula(parseFormula(text, "x")));

describe("formulas read as mathematicians type them", () => {
  test.each([
    ["-x^2", -9],
    ["2^3^2", 512],
    ["2**x", 8],
    ["2x", 6],
    ["2x^2", 18],
    ["2(x+1)(x-1)", 16],
    ["1/2x", 1.5],
    ["2^-x", 0.125],
    ["1e-3x", 0.003],
    ["2e", 2 * Math.E],
    ["2e^x", 2 * Math.E ** 3],
    ["2pix", 6 * Math.PI],
    ["x − 1", 2],
    ["x²", 9],
    ["|1 - |x||", 2],
    ["max(0, x - 5, -x)", 0],
    ["min(x, 2)", 2],
    ["sin x", Math.sin(3)],
    ["ln(x) - log(x)", 0],
    ["cbrt(-9x)", -3],
    ["x - -x", 6],
    ["8/2/2", 2],
    ["SQRT(x + 1)", 2],
  ])("%s at x = 3 is %d", (text, value) => expect(functionOf(text)(3)).toBeCloseTo(value, 12));

  test.each([
    ["", "empty"],
    ["x +", "must follow “+”"],
    ["(x", "closing “)”"],
    ["x)", "“)” is out of place"],
    ["2 3", "“3” is out of place"],
    ["y", "“y” is unknown"],
    ["gamma(x)", "“gamma” is unknown"],
    ["max(x)", "two or more"],
    ["sin(x, 1)", "one argument"],
    ["sin 2x", "brackets"],
    ["alert(1)", "“alert” is unknown"],
    ["x; 1", "“;” cannot stand"],
  ])("“%s” is refused", (text, cause) => expect(() => parseFormula(text, "x")).toThrow(cause));

  test("TeX keeps the brackets that matter", () => {
    expect(formulaTex(parseFormula("(x-1)^2 - (x+2)", "x"), "t")).toBe(
      "{\\left(t - 1\\right)}^{2} - \\left(t + 2\\right)",
    );
  });
});

describe("sampling tells continuous nondecreasing functions from others", () => {
  test.each([
    "x^3",
    "x + sin(x)",
    "exp(x)",
    "exp(x)/(1 + exp(x))",
    "cbrt(x - 0.3)",
    "tanh(50x)",
    "max(0, x)",
    "x - sqrt(x^2 + 1)",
    "sinh(x)",
    "2",
    "x|x|",
  ])("%s passes", (text) => expect(monotonicityFault(functionOf(text))).toBeNull());

  test.each([
    ["x^3 - x", "decreases"],
    ["x + 1.01sin(x)", "decreases"],
    ["min(x, 2000 - x)", "decreases"],
    ["-0.000001x", "decreases"],
    ["sqrt(x)", "not defined"],
    ["log(x)", "not defined"],
    ["-1/x", "not defined at x = 0"],
    ["(x - 0.123)/abs(x - 0.123)", "jumps at x = 0.123"],
  ])("%s: %s", (text, cause) => expect(monotonicityFault(functionOf(text))).toContain(cause));
});

test.each([
  ["x⁵ + x⁻¹", 2, 32.5],
  ["x^{3}", 2, 8],
  ["x^(1/3) + \\sqrt[3]{x}", -8, -4],
  ["x^(2/3)", -8, 4],
  ["\\frac{1}{2}\\left(x + \\pi\\right)", 1, (1 + Math.PI) / 2],
  ["sign(x) arctan(x) + asinh(x)", -1, Math.PI / 4 - Math.log(1 + Math.SQRT2)],
  ["log10(x) + log_2(x) + sin^2(x)", 1, Math.sin(1) ** 2],
  ["log10 + x²5", 1, Math.LN10 + 1],
  ["||x| - 3|", -1, 2],
])("the spelling %s at %d is %d", (text, x, value) =>
  expectNear(functionOf(text)(x), value, 1e-14, true),
);

test.each([
  ["log(1 + exp(100x))/100", 10, 10],
  ["e^x/(1 + e^x)", 800, 1],
  ["2^x/(1 + 2^x)", 5000, 1],
  ["(e^x - e^-x)/(e^x + e^-x)", -1e6, -1],
  ["log(exp(x))", -5000, -5000],
  ["log(cosh(x))", 1e4, 1e4 - Math.LN2],
  ["cbrt(x^999)/x^332", -50, -50],
  ["ln(x + sqrt(x^2 + 1))", -1e9, Math.asinh(-1e9)],
  ["1e20 log(1 + exp(x))", -46, 1e20 * Math.exp(-46)],
  ["1e15 (exp(x) - 1)", 1e-15, 1],
  ["x log(x)", 0, 0],
  ["1 + sin(exp(x))/exp(x)", 1000, 1],
])("overflow, underflow and cancellation leave %s at %d as %d", (text, x, value) =>
  expectNear(functionOf(text)(x), value, 1e-12, true),
);

test.each([...FUNCTIONS.keys()].filter((name) => !/floor|s(i?gn)/.test(name)))(
  "the derivative of %s agrees with a difference quotient",
  (name) => {
    const text = `x^x ${name}(x/2)/(1 + x) + max(x^2, 0.1) - min(x, 1 - x)`;
    const [f, h] = [functionOf(text), 1e-6];
    const slope = plainFunction(compileFormula(derivative(parseFormula(text, "x"))));
    expectNear(slope(0.7), (f(0.7 + h) - f(0.7 - h)) / (2 * h), 1e-7);
  },
);

describe("a convex function and its domain", () => {
  test.each([
    ["x^(4/3)", -Infinity, Infinity],
    ["log(1 + exp(x))", -Infinity, Infinity],
    ["1/x", 0, Infinity],
    ["1/(2 - x)", -Infinity, 2],
    ["-x^(1/3)", 0, Infinity],
    ["x log(x) + (1 - x) log(1 - x)", 0, 1],
  ])("%s", (text, lower, upper) => {
    const domain = convexDomain(parseFormula(text, "x"));
    expect(domain).toEqual({ lower: expect.closeTo(lower, 12), upper: expect.closeTo(upper, 12) });
  });

  test.each([
    "x^3",
    "sqrt(x)",
    "-|x - 0.123|",
    "x^2 + sign(x - 0.123)",
    "-1e-9 x^2",
    "log(-1 - x^2)",
  ])("%s is not one", (text) => expect(convexDomain(parseFormula(text, "x"))).toBeTypeOf("string"));
});

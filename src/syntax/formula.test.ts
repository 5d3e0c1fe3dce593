import { describe, expect, test } from "vitest";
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

import { readdirSync, readFileSync } from "node:fs";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder of src imports only from the rows above its own. */
const ROWS = [
  ["math"],
  ["plot"],
  ["syntax"],
  ["operators"],
  ["problem"],
  ["methods"],
  ["language"],
  ["formats"],
  ["solver"],
  ["kuhnTucker"],
  ["library"],
  ["restoration"],
  ["figures"],
  ["questions"],
  ["worksheets"],
  ["content"],
  ["worker", "cli", "element"],
  ["state"],
  ["ui"],
];
const WITH_DOM = ["worker", "element", "state", "ui"];

const layering = ROWS.flatMap((row, index) =>
  row.map((folder) => {
    const forbidden = [...ROWS.slice(index).flat(), "testing"].filter((other) => other !== folder);
    const patterns = [
      {
        regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
        message: `${folder} imports only from the folders above it.`,
      },
    ];
    return {
      files: [`src/${folder}/**`],
      ignores: ["**/*.test.ts"],
      rules: {
        "no-restricted-imports": ["error", { patterns }],
        ...(!WITH_DOM.includes(folder) && {
          "no-restricted-globals": ["error", "window", "document", "navigator", "location"],
        }),
      },
    };
  }),
);

const PUBLIC_ONLY = {
  regex: "^\\.\\./(?!index$|math/|problem/inputError$)",
  message: "restoration knows the solver only through the library, src/index.ts.",
};

const KIND_AND_SHAPE_NAMES = ["kinds", "shapes"].flatMap((folder) => {
  const path = `${import.meta.dirname}/src/operators/${folder}`;
  return readdirSync(path).flatMap(
    (file) => readFileSync(`${path}/${file}`, "utf8").match(/(?<=(?:Kind|Shape)<")\w+/g) ?? [],
  );
});

/** A spec's fields can be read only after a test of its kind or shape, and these are such tests. */
const isName = `value=/^(${KIND_AND_SHAPE_NAMES.join("|")})$/`;
const KIND_SWITCHES = ["name", "property.name", "expression.property.name"]
  .flatMap((path) => {
    const isTag = `${path}=/^(kind|shape)$/`;
    return [
      `BinaryExpression[left.${isTag}][right.${isName}]`,
      `SwitchStatement[discriminant.${isTag}] > SwitchCase[test.${isName}]`,
      `CallExpression[arguments.0.${isTag}] ArrayExpression > Literal[${isName}]`,
    ];
  })
  .concat(
    "BinaryExpression[operator=in][right.name=operator]",
    "BinaryExpression[operator=in][right.property.name=operator]",
  )
  .map((selector) => ({
    selector,
    message: "Ask the operator for a trait: see operators/traits.ts.",
  }));

export default defineConfig(
  { ignores: ["dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" },
  },
  { files: ["src/{ui,state}/**"], ...reactHooks.configs.flat.recommended },
  layering,
  {
    files: ["src/**"],
    ignores: ["src/{operators,testing}/**", "**/*.test.ts"],
    rules: { "no-restricted-syntax": ["error", ...KIND_SWITCHES] },
  },
  {
    files: ["src/restoration/**"],
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [PUBLIC_ONLY] }] },
  },
);

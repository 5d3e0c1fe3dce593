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
  ["content"],
  ["worker", "cli"],
  ["state"],
  ["ui"],
];
const WITH_DOM = ["worker", "state", "ui"];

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
    files: ["src/restoration/**"],
    ignores: ["**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [PUBLIC_ONLY] }] },
  },
);

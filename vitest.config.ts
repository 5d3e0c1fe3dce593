import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts"],
    testTimeout: 120_000,
    maxWorkers: "100%",
    isolate: false,
    // The laws make many small vectors, and a larger nursery collects them less often.
    execArgv: ["--max-semi-space-size=64"],
  },
});

import { defineConfig } from "vitest/config";
import { unrolled } from "./scripts/build/unroll.ts";

export default defineConfig({
  plugins: [unrolled()],
  test: { include: ["src/**/*.test.ts"], testTimeout: 120_000, maxWorkers: "100%", isolate: false },
});

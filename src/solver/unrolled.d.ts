declare module "virtual:unrolled-cuts" {
  /** `cut` written out for a matrix L of this size, if the build has done that. */
  export function unrolledCut(p: number, q: number): import("./stepper").Cut | undefined;
}

declare module "virtual:unrolled-steps" {
  /** `coast` written out for a matrix L of this size, if the build has done that. */
  export function unrolledCoast(
    p: number,
    q: number,
  ): import("../methods/projectiveSplitting").Coast | undefined;
}

import { useEffect } from "react";
import type { NamedNumber } from "../../language";
import type { Problem } from "../../problem/problem";
import { loadCompiler, useCompiler } from "../../state/compiler";
import { deferred } from "./deferred";

// They bring the compiler with them, which a problem of blocks does without.
export const NumberSliders = deferred(async () => ({
  default: (await import("../problem/text/NumberSliders")).NumberSliders,
}));

/** The compiler, once it has loaded. A problem with a text asks for it. */
export function useCompilerFor(problem?: Problem) {
  const typed = !!problem?.source;
  useEffect(() => {
    if (typed) void loadCompiler();
  }, [typed]);
  return useCompiler((compiler) => compiler.language);
}

/** The numbers that a problem's text names, once the compiler has loaded. */
export const useNamedNumbers = (problem: Problem): readonly NamedNumber[] =>
  useCompilerFor(problem)?.interpretationOf(problem)?.numbers ?? [];

import { useEffect } from "react";
import type { NamedNumber } from "../../language";
import type { Problem } from "../../problem/problem";
import { loadCompiler, useCompiler } from "../../state/compiler";
import { deferred } from "./deferred";

// They bring the compiler with them, which a problem of blocks does without.
export const NumberSliders = deferred(async () => ({
  default: (await import("../problem/text/NumberSliders")).NumberSliders,
}));

/** The numbers that a problem's text names, once the compiler has loaded. */
export function useNamedNumbers(problem: Problem): readonly NamedNumber[] {
  const language = useCompiler((compiler) => compiler.language);
  const typed = !!problem.source;
  useEffect(() => {
    if (typed) void loadCompiler();
  }, [typed]);
  return language?.interpretationOf(problem)?.numbers ?? [];
}

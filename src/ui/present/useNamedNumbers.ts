import { useEffect } from "react";
import type { NamedNumber } from "../../language";
import type { Problem } from "../../problem/problem";
import { loadCompiler, useCompiler } from "../../state/compiler";

/** The numbers that a problem's text names, once the compiler has loaded. */
export function useNamedNumbers(problem: Problem): readonly NamedNumber[] {
  const language = useCompiler((compiler) => compiler.language);
  const typed = !!problem.source;
  useEffect(() => {
    if (typed) void loadCompiler();
  }, [typed]);
  return language?.interpretationOf(problem)?.numbers ?? [];
}

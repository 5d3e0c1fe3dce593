// Importing this lets `readDocument` read a text that comes without its blocks, and gives typed
// problems their handles.
import { registerCompiler } from "../problem/source";
import { compile, suggestedStart } from "./compile";
import { handlesOf } from "./report/handles";
import { compiledOf } from "./report/interpretation";

registerCompiler({
  compile(text, splitting) {
    const compiled = compile(text, splitting);
    return { ...compiled, start: suggestedStart(compiled) };
  },
  handlesOf,
  restsOf: (problem) => compiledOf(problem)?.model.terms,
});

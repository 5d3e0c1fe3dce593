// What the page and the command line use of the language.

export {
  answerAt,
  inOwnVariables,
  multiplierChoiceAt,
  type Answer,
  type Quantity,
} from "./report/answer";
export {
  dialectFor,
  moveTerm,
  rewriteNumber,
  setNumber,
  setScaling,
  setText,
  splittingFor,
} from "./report/edits";
export { handlesOf } from "./report/handles";
export { FUNCTION_NAMES, STARTERS, highlights, type Highlight } from "./report/help";
export { interpretationOf, type Interpretation, type TermReading } from "./report/interpretation";
export { modelOf, type NamedNumber } from "./analyse/model";
export type { Rehearsal } from "./rehearse";
export { nameTex, plainName } from "./report/tex";
export type { Variable } from "./analyse/variables";
export { blockLabel } from "./report/blockNames";
export type { Branch } from "./report/unfolding";

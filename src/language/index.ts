// What the page and the command line use of the language. The page imports it dynamically.
import "./register";

export { answerAt, multiplierChoiceAt, type Answer, type Quantity } from "./answer";
export { moveTerm, rewriteNumber, setNumber, setScaling, setText } from "./edits";
export { handlesOf } from "./handles";
export { FUNCTION_NAMES, STARTERS, highlights, type Highlight } from "./help";
export { interpretationOf, type Interpretation, type TermReading } from "./interpretation";
export type { NamedNumber } from "./model";
export { nameTex, plainName } from "./tex";
export type { Variable } from "./variables";

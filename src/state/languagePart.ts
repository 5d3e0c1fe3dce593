// All that the lab does with the language. It loads late: see `language.ts`.
export { readLink } from "../formats/link";
export { handlesOf, interpretationOf, modelOf, setText, splittingFor } from "../language";
export { compiledOf } from "../language/report/interpretation";
export { exampleOf, withoutStaleTitle } from "./examples";
export { openFile, openText, startNewProblem } from "./opening";
export { showOnMap } from "./wantedMap";

import { EXAMPLES } from "../content/examples";

/** Those whose run is the paper's own iteration. */
export const PAPERS_EXAMPLES = EXAMPLES.filter(({ group }) => group !== "Other methods");

// Pictures that need runs or points of Z of their own. A worker loads this when first asked.
export { handoutFile } from "../figures/handout";
export { LANGUAGE, thumbnailOf } from "../figures/still";

/**
 * The oldest browsers that run the page. They are set by `toSorted` in Chrome,
 * `:has()` in Firefox, and lookbehind in Safari. index.html tests for those very features.
 */
const OLDEST = { chrome: 110, firefox: 121, safari: 16.4 };

export const TARGET = [
  `chrome${OLDEST.chrome}`,
  `edge${OLDEST.chrome}`,
  `firefox${OLDEST.firefox}`,
  `safari${OLDEST.safari}`,
  `ios${OLDEST.safari}`,
];

export const OLDEST_BROWSERS = `Chrome or Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox} or Safari ${OLDEST.safari}`;

// A test with "@long" in its title, in Vitest or in Playwright, is left to `npm run test:all`.

/** For one test at two sizes: each pair is the end of a title, and the cases or the number of runs. */
export const shortAndLong = (few, many) => [
  ["", few],
  [" @long", many],
];

/** The same for a list: the cases that `isSample` picks, and then the others. */
export const sampleAndRest = (cases, isSample) =>
  shortAndLong(
    cases.filter(isSample),
    cases.filter((one, i) => !isSample(one, i)),
  );

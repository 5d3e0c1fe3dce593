/** A whole number in other digits, for places such as an option where no markup can stand. */
export const inScript = (n: number, digits: string): string =>
  String(n).replace(/\d/g, (digit) => digits[Number(digit)]);

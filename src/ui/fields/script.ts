// Whole numbers as raised or lowered digits, for places such as an option where no markup can stand.
const inDigits = (digits: string) => (n: number) =>
  String(n).replace(/\d/g, (digit) => digits[Number(digit)]);

export const superscript = inDigits("⁰¹²³⁴⁵⁶⁷⁸⁹");
export const subscript = inDigits("₀₁₂₃₄₅₆₇₈₉");

// Bytes as letters and digits, eight to eleven. Chat programs take the - and _ of base64url for
// markup or for the end of a link.
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const BYTES = 8;
const CHARACTERS = 11;

/** Pads with zeros to whole groups. */
export function toBase62(bytes: Uint8Array): string {
  const padded = new Uint8Array(Math.ceil(bytes.length / BYTES) * BYTES);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  let text = "";
  for (let at = 0; at < padded.length; at += BYTES) {
    let group = view.getBigUint64(at);
    for (let i = 0; i < CHARACTERS; i++, group /= 62n) text += DIGITS[Number(group % 62n)];
  }
  return text;
}

/** Reads the whole groups. */
export function fromBase62(text: string): Uint8Array {
  const groups = Math.floor(text.length / CHARACTERS);
  const view = new DataView(new ArrayBuffer(groups * BYTES));
  for (let g = 0; g < groups; g++) {
    let group = 0n;
    for (let i = CHARACTERS - 1; i >= 0; i--)
      group = group * 62n + BigInt(DIGITS.indexOf(text[g * CHARACTERS + i]));
    view.setBigUint64(g * BYTES, group);
  }
  return new Uint8Array(view.buffer);
}

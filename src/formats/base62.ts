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
  const text = new Uint8Array((padded.length / BYTES) * CHARACTERS);
  // Long division in two halves: a link is written at every edit, and BigInt is slow.
  for (let at = 0, size = 0; at < padded.length; at += BYTES) {
    let high = view.getUint32(at);
    let low = view.getUint32(at + 4);
    for (let i = 0; i < CHARACTERS; i++) {
      const rest = (high % 62) * 2 ** 32 + low;
      high = Math.floor(high / 62);
      low = Math.floor(rest / 62);
      text[size++] = DIGITS.charCodeAt(rest - 62 * low);
    }
  }
  return new TextDecoder().decode(text);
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

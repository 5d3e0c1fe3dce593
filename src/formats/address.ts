import { InputError } from "../problem/inputError";

/** Whether only this computer, or only its own network, can open an address. */
export const isLocal = ({ protocol, hostname }: URL): boolean =>
  protocol === "file:" ||
  /^(localhost|.*\.localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/.test(hostname);

function parsed(address: string): URL | null {
  try {
    return new URL(address);
  } catch {
    return null;
  }
}

/** The address of a hosted Fejér Lab, ready for a link's fragment. */
export function readBaseAddress(typed: string): string {
  const text = typed.trim();
  const written = /^[a-z][a-z+.-]*:(?!\d)/i.test(text) ? text : `https://${text}`;
  const url = /\s/.test(text) ? null : parsed(written);
  if (!url || !/^(https?|file):$/.test(url.protocol)) {
    throw new InputError(
      [],
      `“${text}” is not a web address such as https://example.org/fejer-lab/`,
    );
  }
  url.hash = "";
  return url.href;
}

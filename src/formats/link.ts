import type { LabDocument } from "../problem/document";
import { InputError } from "../problem/inputError";
import { readWrittenBytes } from "./file";
import { cutOff, damaged, LINK_VERSION, unpackLink } from "./packedLink";
import { readJsonLink, readTextLink } from "./plainLink";

export { writeLink } from "./packedLink";

/** The document in a fragment such as "#v1=…", "#json=…" or "#text=…". */
export function readLink(fragment: string): LabDocument {
  const [, scheme, content] = /^#?(json|text|v\d{1,9})(?:=|%3D)([^]*)$/i.exec(fragment) ?? [];
  if (scheme === undefined)
    throw /^#?(v\d*|j|js|jso|json|t|te|tex|text)?$/.test(fragment) ? cutOff() : damaged();
  if (scheme.toLowerCase() === "json") return readJsonLink(content);
  if (scheme.toLowerCase() === "text") return readTextLink(content);
  const version = Number(scheme.slice(1));
  if (version > LINK_VERSION) {
    throw new InputError(
      [],
      `the link comes from a newer Fejér Lab (link version ${version}): reload to update this page`,
    );
  }
  return readWrittenBytes(unpackLink(content));
}

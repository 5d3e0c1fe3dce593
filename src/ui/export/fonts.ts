// A file carries the fonts that it uses. They are taken from the page's own style sheets.
import type { Sheet } from "../../plot/export/sheet";

type Face = Pick<CSSStyleDeclaration, "fontFamily" | "fontStyle" | "fontWeight">;

const isBold = (weight: string) => weight === "bold" || Number(weight) > 500;

export const faceName = ({ fontFamily, fontStyle, fontWeight }: Face): string =>
  `font-family:${fontFamily.split(",")[0].replaceAll('"', "")};` +
  `font-style:${fontStyle || "normal"};font-weight:${isBold(fontWeight) ? 700 : 400}`;

/** Those of the figures' labels. */
const LABEL_FACES = [
  faceName({ fontFamily: "KaTeX_Main", fontStyle: "", fontWeight: "" }),
  faceName({ fontFamily: "KaTeX_Math", fontStyle: "italic", fontWeight: "" }),
];

function addressOf(face: string): string | undefined {
  for (const sheet of document.styleSheets) {
    // A browser's extension may add a sheet that cannot be read.
    if (sheet.href && !sheet.href.startsWith(location.origin)) continue;
    for (const rule of sheet.cssRules) {
      if (!(rule instanceof CSSFontFaceRule)) continue;
      const [fontFamily, fontStyle, fontWeight, source] = [
        "font-family",
        "font-style",
        "font-weight",
        "src",
      ].map((property) => rule.style.getPropertyValue(property));
      const url = /url\("?([^")]+)/.exec(source)?.[1];
      if (url && faceName({ fontFamily, fontStyle, fontWeight }) === face)
        return new URL(url, sheet.href ?? location.href).href;
    }
  }
}

async function asData(address: string): Promise<string> {
  if (address.startsWith("data:")) return address;
  const response = await fetch(address).catch(() => null);
  if (!response?.ok) throw new Error("a font did not load; check the connection");
  const bytes = new Uint8Array(await response.arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
}

const rules = new Map<string, string>();

async function ruleOf(face: string): Promise<string> {
  if (!rules.has(face)) {
    // The words are in the reader's own sans serif, which has no file here.
    const address = addressOf(face);
    rules.set(face, address ? `@font-face{${face};src:url(${await asData(address)})}` : "");
  }
  return rules.get(face) ?? "";
}

/** CSS that embeds the fonts of the labels, and of the formulas on these sheets. */
export async function fontFacesOf(...sheets: Sheet[]): Promise<string> {
  const used = sheets.flatMap(({ parts }) =>
    parts.flatMap(({ drawing }) => drawing.formulas?.faces ?? []),
  );
  return (await Promise.all([...new Set([...LABEL_FACES, ...used])].map(ruleOf))).join("");
}

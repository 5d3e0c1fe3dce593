import { useMemo, useState } from "react";
import { encode } from "uqr";
import { count } from "../../math/numerals";

/** The most bytes that any QR code holds. */
const CAPACITY = 2953;

export function QrCode({ text }: { text: string }) {
  const [large, setLarge] = useState(false);
  const code = useMemo(
    () => (text.length <= CAPACITY ? encode(text, { ecc: "L", border: 4 }) : null),
    [text],
  );
  if (!code)
    return (
      <p className="warning">
        This link has {count(text.length)} characters, and a QR code holds {count(CAPACITY)}.
      </p>
    );
  const modules = code.data
    .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")))
    .join("");
  return (
    <button
      className={`qr ${large ? "large" : ""}`}
      aria-pressed={large}
      onClick={() => setLarge(!large)}
    >
      <svg
        viewBox={`0 0 ${code.size} ${code.size}`}
        role="img"
        aria-label="QR code of the link"
        shapeRendering="crispEdges"
      >
        <rect width={code.size} height={code.size} fill="#fff" />
        <path d={modules} fill="#000" />
      </svg>
      <span>{large ? "Click to go back" : "Fill the screen"}</span>
    </button>
  );
}

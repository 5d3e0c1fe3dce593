// A sheet's title and caption. The browser sets them, so they take all that a scene's caption does.
import { keyedCache } from "../../math/memo";
import type { Drawing } from "../../plot/drawing";
import { INSET } from "../../plot/export/headings";
import { proseHtml, titleHtml } from "../common/proseHtml";
import { proseLatex, titleLatex } from "./proseLatex";
import { ENLARGED, fontsLoaded, inHost, traceTypeset } from "./traceTypeset";

/** Sizes of type in pixels, the largest first. A smaller one is for words that would take too much room. */
const KINDS = {
  title: { sizes: [18, 15, 12], html: titleHtml, latex: titleLatex },
  caption: { sizes: [14, 12.5, 11], html: proseHtml, latex: proseLatex },
};
/** Of the width: the height beyond which smaller type is tried. */
const USUAL_HEIGHT = 0.22;
const MARGIN = 4;

/** A list's own markers are no part of the document, and so could not be traced. */
function writeMarkers(host: HTMLElement): void {
  for (const list of host.querySelectorAll("ul, ol"))
    [...list.children].forEach((item, i) => {
      const textContent = list instanceof HTMLOListElement ? `${list.start + i}.` : "•";
      item.prepend(
        Object.assign(document.createElement("span"), { className: "marker", textContent }),
      );
    });
}

function setPassage(name: keyof typeof KINDS, text: string, width: number): Promise<Drawing> {
  const { sizes, html, latex } = KINDS[name];
  return inHost(`prose passage ${name}-passage`, width, async (host) => {
    host.style.paddingInline = `${ENLARGED * INSET}px`;
    host.innerHTML = html(text);
    writeMarkers(host);
    await fontsLoaded(host);
    const size = sizes.find((size) => {
      host.style.fontSize = `${ENLARGED * size}px`;
      const isLow = host.offsetHeight <= USUAL_HEIGHT * host.offsetWidth;
      return host.scrollWidth <= host.offsetWidth + 1 && (isLow || size === sizes.at(-1));
    });
    if (!size) throw new Error(`a formula in the ${name} is wider than the picture`);
    const { nodes, faces } = traceTypeset(host, MARGIN);
    return {
      width,
      height: Math.ceil(host.offsetHeight / ENLARGED) + 2 * MARGIN,
      marks: [],
      formulas: {
        nodes: nodes.map((node) => ({
          ...node,
          attributes: { ...node.attributes, "data-name": name },
        })),
        faces,
        source: { latex: latex(text), size },
      },
    };
  });
}

/** They are the same in every frame of a film. */
const known = keyedCache<Promise<Drawing>>(4);

/** None where there are no words. */
export const passage = async (name: keyof typeof KINDS, text: string, width: number) =>
  text.trim() ? [await known(`${name} ${width} ${text}`, () => setPassage(name, text, width))] : [];

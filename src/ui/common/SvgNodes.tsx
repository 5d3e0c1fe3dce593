import { createElement, memo, type ReactNode } from "react";
import type { Drawing } from "../../plot/drawing";
import { screenPalette } from "../../plot/palette";
import { svgLayers, type SvgNode } from "../../plot/svg";

function element(node: SvgNode | string, key: number | string): ReactNode {
  if (typeof node === "string") return node;
  const { tag, attributes, children } = node;
  return createElement(
    tag,
    { key, ...attributes },
    children?.length === 1 ? element(children[0], 0) : children?.map(element),
  );
}

const Element = memo(function Element({ node }: { node: SvgNode }) {
  return element(node, 0);
});

export function DrawingLayers({ drawing }: { drawing: Drawing }) {
  // Keyed by layer, so that one layer's coming or going leaves the others' elements alone.
  const seen = new Map<unknown, number>();
  return svgLayers(drawing, screenPalette).map((group) => {
    const layer = group.attributes["data-layer"];
    seen.set(layer, (seen.get(layer) ?? 0) + 1);
    return (
      <g key={`${layer} ${seen.get(layer)}`} {...group.attributes}>
        {group.children?.map((node, i) => (
          <Element key={i} node={node as SvgNode} />
        ))}
      </g>
    );
  });
}

export const Thumbnail = memo(function Thumbnail({ drawing }: { drawing: Drawing }) {
  return (
    <svg className="thumbnail" viewBox={`0 0 ${drawing.width} ${drawing.height}`} aria-hidden>
      <DrawingLayers drawing={drawing} />
    </svg>
  );
});

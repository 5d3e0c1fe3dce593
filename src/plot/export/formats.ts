// The sizes that a picture is made for. Each is laid out so small that its least type is legible.
import type { Size } from "../viewport";

/** How large one pixel of a drawing becomes: in points in a document, and in pixels of an image. */
export interface Scale {
  /** Null leaves the SVG in pixels. */
  svg: number | null;
  tikz: number;
  png: number;
  gif: number;
  video: number;
}

export interface Format {
  name: string;
  scale: Scale;
  /** Null where the panes keep the sizes and places that they have on screen. */
  size: Size | null;
  /** Whether panes go one under another, each as high as `size`. */
  grows?: boolean;
}

const POINTS_IN_A_CM = 72 / 2.54;

/** PowerPoint's and Keynote's slides are 7.5 inches high. Beamer's have the same shape, but are smaller. */
function slide(name: string, width: number, beamerWidthInCm: number): Format {
  const height = 468;
  return {
    name,
    size: { width, height },
    scale: {
      svg: 540 / height,
      tikz: (beamerWidthInCm * POINTS_IN_A_CM) / width,
      png: 1080 / height,
      gif: 540 / height,
      video: 720 / height,
    },
  };
}

const COLUMN = { width: 360, height: 300 };
const IN_PRINT = (8.5 * POINTS_IN_A_CM) / COLUMN.width;

export const FORMATS = {
  screen: {
    name: "As on screen",
    size: null,
    scale: { svg: null, tikz: 0.5, png: 3, gif: 1, video: 1 },
  },
  wide: slide("Slide, 16:9", 832, 16),
  classic: slide("Slide, 4:3", 624, 12.8),
  column: {
    name: "A paper’s column",
    size: COLUMN,
    grows: true,
    scale: { svg: IN_PRINT, tikz: IN_PRINT, png: (IN_PRINT * 600) / 72, gif: 2, video: 2 },
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

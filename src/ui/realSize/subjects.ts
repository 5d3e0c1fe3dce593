// The words and formulas of the three problems at real size.
import type { Subject } from "../../restoration/model";

interface Wording {
  title: string;
  /** For the header's buttons. */
  name: string;
  /** For the gallery's card. */
  notice: string;
  /** In TeX. */
  statement: string;
  /** In the page's markup. */
  story: string;
}

const term = (side: "A" | "B", tex: string) => `\\htmlData{subject=${side}}{${tex}}`;
const MISFIT = term("A", "\\tfrac12\\|x - f\\|^2");
const VARIATION = term("B", "w \\textstyle\\sum_i \\|(\\nabla x)_i\\|");

export const WORDING: Record<Subject, Wording> = {
  signal: {
    title: "A noisy signal",
    name: "Signal",
    notice: "512 samples, restored by total variation, beside the exact solution.",
    statement: `\\min\\limits_x\\ ${MISFIT} + ${term("B", "w \\textstyle\\sum_i |x_{i+1} - x_i|")}`,
    story:
      "Stay near the data $f$, and pay the weight $w$ for each unit of jump. $L$ takes the differences of neighbours.",
  },
  image: {
    title: "A noisy image",
    name: "Image",
    notice: "256 × 256 pixels: the same right angle, in nearly 200,000 dimensions.",
    statement: `\\min\\limits_x\\ ${MISFIT} + ${VARIATION}`,
    story:
      "Stay near the data $f$, and pay the weight $w$ for each pixel's slope. Noise costs more than edges do. $L$ is the gradient $∇$.",
  },
  blurred: {
    title: "A blurred image",
    name: "Blurred",
    notice: "$L$ stacks a gradient and a blur, and its norm is never computed.",
    statement: `\\min\\limits_{${term("A", "0 \\le x \\le 1")}} ${term("B", "\\tfrac12\\|Kx - f\\|^2")} + ${VARIATION}`,
    story:
      "Find grey levels whose blur $Kx$, a mean over 7\u00a0×\u00a07 pixels, is near the data $f$. $L$ stacks the gradient $∇$ and $K$.",
  },
};

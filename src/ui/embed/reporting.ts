// The frame's side of <fejer-lab>.
import type { Lab } from "../../state/lab";
import { startReporting } from "../../state/report";
import { askHostForHeight, tell } from "./host";

/** The height that suits a stage, in pixels. A narrow one sets its panes one above another. */
const stageHeight = (width: number) => (width < 600 ? 520 : Math.min(480, 180 + width / 4));
/** Parts whose height is a share of the frame's would otherwise ask again for each last pixel. */
const NEAR_ENOUGH = 8;

/** A ref for what stands under the stage. The stage takes what is left of the frame, so it asks for more or less. */
export function fitFrameToStage(controls: Element | null): (() => void) | undefined {
  const stage = controls?.parentElement?.querySelector(".stage");
  if (!controls || !stage) return;
  const observer = new ResizeObserver(() => {
    const lacking = stageHeight(stage.clientWidth) - stage.clientHeight;
    if (stage.clientWidth > 0 && Math.abs(lacking) > NEAR_ENOUGH)
      askHostForHeight(innerHeight + lacking);
  });
  observer.observe(stage);
  observer.observe(controls);
  return () => observer.disconnect();
}

export const reportToElement = (lab: Lab): void =>
  startReporting(lab, (report) => tell("fejer-lab.report", report));

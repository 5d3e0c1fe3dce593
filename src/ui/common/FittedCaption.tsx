import { useLayoutEffect, useRef } from "react";
import { Prose } from "./Tex";

/** The shares of its full size at which a caption is tried. The style sheet keeps it legible. */
const SHARES = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4];

/** Sets the type as large as fits, and where even the least does not, takes room from the stage. */
function fit(box: HTMLElement): void {
  delete box.dataset.long;
  const fits = SHARES.some((share) => {
    box.style.setProperty("--share", String(share));
    const isWhole = (element: Element) => element.scrollWidth <= element.clientWidth + 1;
    return (
      box.scrollHeight <= box.clientHeight + 1 &&
      [...box.querySelectorAll(".katex-display")].every(isWhole)
    );
  });
  if (!fits) box.dataset.long = "";
}

/** A scene's caption, whole: an audience cannot scroll. */
export function FittedCaption({ children }: { children: string }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box) return;
    const refit = () => fit(box);
    // The formulas and their fonts come late.
    const observer = new MutationObserver(refit);
    observer.observe(box, { childList: true, subtree: true, characterData: true });
    document.fonts.addEventListener("loadingdone", refit);
    addEventListener("resize", refit);
    refit();
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", refit);
      removeEventListener("resize", refit);
    };
  }, []);
  return (
    <div ref={ref} className="caption written" role="status" aria-label="Caption" tabIndex={0}>
      <Prose>{children}</Prose>
    </div>
  );
}

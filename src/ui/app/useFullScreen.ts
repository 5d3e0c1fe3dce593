import { useEffect } from "react";
import { isPresenting } from "../../state/route";
import { useLab } from "../lab";

/** Presenting fills the screen, and ends when that does. An embedded talk has a button for it instead. */
export function useFullScreen(): void {
  const { router, embedsTalk } = useLab();
  useEffect(() => {
    if (embedsTalk) return;
    document.onfullscreenchange = () => document.fullscreenElement || router.stopPresenting();
    // A browser grants it only during the click or key press, and a render would come too late.
    return router.subscribe(({ route }, before) => {
      if (isPresenting(route) === isPresenting(before.route)) return;
      if (isPresenting(route)) document.documentElement.requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement) void document.exitFullscreen();
    });
  }, [router, embedsTalk]);
}

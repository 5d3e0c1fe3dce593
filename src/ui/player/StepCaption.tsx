import { captionOf } from "../../figures/captions";
import { isPapersMethod } from "../../methods/start";
import { MathText } from "../common/MathText";
import { useMoment } from "../lab";

/** One sentence on the current phase. Under the phase's own name it needs no heading. */
export function StepCaption({ headed }: { headed: boolean }) {
  const moment = useMoment();
  const caption = moment && captionOf(moment);
  return (
    <p
      className="caption"
      role="status"
      aria-label="What is happening"
      // In a presentation on a small screen, a long one may scroll.
      tabIndex={headed ? 0 : undefined}
      // The announcer reads it out, with the numbers.
      aria-live="off"
    >
      {caption && (
        <>
          <strong className={headed ? undefined : "unseen"}>{caption.heading} </strong>
          <MathText unlinked={!!moment && !isPapersMethod(moment.run)}>{caption.text}</MathText>
        </>
      )}
    </p>
  );
}

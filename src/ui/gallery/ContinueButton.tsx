import { useState } from "react";
import { openRecent } from "../../state/navigation";
import { describeWork, recentWork } from "../../state/recentWork";
import { useLab } from "../lab";

/** Offers the work that was left last time, if there is any. */
export function ContinueButton() {
  const lab = useLab();
  const [latest] = useState(() => recentWork(lab).at(0));
  return (
    latest && (
      <button className="outlined" onClick={() => openRecent(lab, latest)}>
        <span className="clipped">Continue with {describeWork(latest)}</span>
      </button>
    )
  );
}

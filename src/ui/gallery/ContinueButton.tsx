import { useState } from "react";
import { openRecent } from "../../state/navigation";
import { describeWork, recentWork } from "../../state/recentWork";

/** Offers the work that was left last time, if there is any. */
export default function ContinueButton() {
  const [latest] = useState(() => recentWork().at(0));
  return (
    latest && (
      <button className="outlined" onClick={() => openRecent(latest)}>
        <span className="clipped">Continue with {describeWork(latest)}</span>
      </button>
    )
  );
}

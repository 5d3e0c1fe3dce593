import { useState } from "react";
import { latestWork } from "../../state/navigation";
import { useLab } from "../lab";

/** Offers the work that was left last time, if there is any. */
export function ContinueButton() {
  const lab = useLab();
  const [latest] = useState(() => latestWork(lab));
  return (
    latest && (
      <button className="outlined" onClick={latest.open}>
        <span className="clipped">Continue with {latest.name}</span>
      </button>
    )
  );
}

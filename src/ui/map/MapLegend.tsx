import { count } from "../../math/numerals";
import { RAMP, type Summary } from "./paint";

const GRADIENT = `linear-gradient(to right, ${RAMP.filter((_, i) => i % 7 === 0)})`;

export function MapLegend({ summary }: { summary: Summary | null }) {
  return (
    <div className="map-legend hint">
      <span className="row">
        {summary && summary.best !== null && (
          <>
            {count(summary.least)}
            <span className="ramp" style={{ background: GRADIENT }} />
            {count(summary.most)} iterations
          </>
        )}
      </span>
      <span className="row">
        <span className="hatched" /> did not converge <span className="mark current" /> now{" "}
        <span aria-hidden>★</span> best
      </span>
    </div>
  );
}

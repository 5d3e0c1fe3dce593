import { count } from "../../math/numerals";
import { RAMP, type Summary } from "./paint";

const GRADIENT = `linear-gradient(to right, ${RAMP.filter((_, i) => i % 7 === 0)})`;

export function MapLegend({ summary, limit }: { summary: Summary | null; limit: number }) {
  return (
    <div className="map-legend row hint">
      {summary && summary.best !== null && (
        <>
          {count(summary.least)}
          <span className="ramp" style={{ background: GRADIENT }} />
          {count(summary.most)}
        </>
      )}
      <span className="beyond" />
      <span className="clipped">
        needs more than {count(limit)}
        {summary?.diverges && ", or diverges"}
      </span>
    </div>
  );
}

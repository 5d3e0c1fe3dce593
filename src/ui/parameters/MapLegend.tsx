import { count } from "../../math/numerals";
import { RAMP, type Summary } from "./paint";

const GRADIENT = `linear-gradient(to right, ${RAMP.filter((_, i) => i % 7 === 0)})`;

/** `beyond` says what a grey cell is. */
export function MapLegend({ summary, beyond }: { summary: Summary | null; beyond: string }) {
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
        {beyond}
        {summary?.diverges && ", or diverges"}
      </span>
    </div>
  );
}

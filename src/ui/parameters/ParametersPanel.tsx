import type { MapKind } from "../../solver/sweep";
import { look, useLab } from "../../state/store";
import { Section } from "../common/Section";
import { Statement } from "../summary/Statement";
import { Runs } from "./Runs";
import { Schedules } from "./Schedules";

const MAPS: Record<MapKind, string> = {
  gammaMu: "γ across, μ up",
  gammaLambda: "γ = μ across, λ up",
};

export default function ParametersPanel() {
  const kind = useLab(({ document }) => document.view.map);
  return (
    <>
      <Statement />
      <p className="notes">
        Every cell of the map is a whole run. Some take far longer than others.
      </p>
      <label className="row setting">
        <h2>Map</h2>
        <span className="spacer" />
        <select
          className="quiet"
          value={kind}
          onChange={({ target }) => look({ map: target.value as MapKind })}
        >
          {Object.entries(MAPS).map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      </label>
      <Runs />
      <Section title="Schedules">
        <Schedules />
      </Section>
    </>
  );
}

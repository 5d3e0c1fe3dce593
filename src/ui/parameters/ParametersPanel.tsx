import { textOf } from "../../methods/start";
import { isPinned } from "../../problem/compared";
import { Section } from "../common/Section";
import { useEditor } from "../lab";
import { KeptBack } from "../summary/KeptBack";
import { Statement } from "../summary/Statement";
import { Blocks } from "./Blocks";
import { MapChoices } from "./MapChoices";
import { NamedNumbers } from "./NamedNumbers";
import { RivalCard } from "./RivalCard";
import { Runs } from "./Runs";
import { Schedules } from "./Schedules";

export default function ParametersPanel() {
  const rivals = useEditor(({ document }) => document.compared).filter((run) => !isPinned(run));
  return (
    <>
      <Statement />
      <NamedNumbers />
      {rivals.length === 0 && <p className="notes">Every cell of the map is a whole run.</p>}
      <MapChoices />
      <KeptBack name="The table of runs">
        <Runs />
      </KeptBack>
      {rivals.length > 0 && (
        <Section title="The other methods' parameters">
          {rivals.map((rival) => (
            <RivalCard key={textOf(rival.method)} rival={rival} />
          ))}
        </Section>
      )}
      <Blocks />
      <Section title="Schedules and adaptive steps">
        <Schedules />
      </Section>
    </>
  );
}

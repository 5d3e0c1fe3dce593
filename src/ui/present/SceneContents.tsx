import { plainName } from "../../language";
import { slidersOf } from "../../methods/choose";
import type { Snapshot } from "../../problem/document";
import { LIMITS } from "../../problem/limits";
import { paneChoicesOf, sliderOf, stagePanes, withPanes, withSliders } from "../../state/scenes";
import { numbersOf } from "../../state/wantedMap";
import { CheckList } from "../common/CheckList";
import { MathText } from "../common/MathText";

interface SceneContentsProps {
  snapshot: Snapshot;
  onChange(snapshot: Snapshot): void;
}

/** The choice of a scene's panes and sliders. */
export function SceneContents({ snapshot, onChange }: SceneContentsProps) {
  const numbers = numbersOf(snapshot.problem);
  const choices = paneChoicesOf(snapshot);
  const panes = stagePanes(snapshot);
  const titles = panes.map((id) => choices.find((choice) => choice.id === id)?.title);
  return (
    <>
      <details className="minor">
        <summary>
          <span className="clipped">
            Panes: <MathText>{titles.join(" · ")}</MathText>
          </span>
        </summary>
        <CheckList
          legend={<span className="unseen">Panes</span>}
          options={choices.map(({ id, title }) => [id, <MathText key={id}>{title}</MathText>])}
          chosen={panes}
          least={1}
          most={LIMITS.panes}
          onChange={(chosen) => onChange(withPanes(snapshot, chosen))}
        />
      </details>
      <CheckList
        legend="Sliders"
        options={[
          ...slidersOf(snapshot.problem).map(({ name, symbol }) => [name, symbol] as const),
          ...numbers.map((number) => [sliderOf(number), plainName(number.name)] as const),
        ]}
        chosen={snapshot.view.sliders}
        most={LIMITS.sliders}
        onChange={(chosen) => onChange(withSliders(snapshot, chosen))}
      />
    </>
  );
}

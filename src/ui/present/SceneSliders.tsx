import { slidersOf } from "../../methods/choose";
import { sliderOf } from "../../state/scenes";
import { numbersOf } from "../../state/wantedMap";
import { useEditor } from "../lab";
import { ParameterBar } from "../player/ParameterBar";
import { NumberSliders } from "../problem/text/NumberSliders";

/** The sliders that the view names. A name that the text no longer has is passed over. */
export function SceneSliders() {
  const sliders = useEditor(({ document }) => document.view.sliders);
  const problem = useEditor(({ document }) => document.problem);
  const numbers = numbersOf(problem).filter((number) => sliders.includes(sliderOf(number)));
  const parameters = slidersOf(problem).filter(({ name }) => sliders.includes(name));
  if (numbers.length + parameters.length === 0) return null;
  return (
    <div className="scene-sliders">
      {numbers.length > 0 && <NumberSliders numbers={numbers} />}
      {parameters.length > 0 && <ParameterBar shows={(name) => sliders.includes(name)} />}
    </div>
  );
}

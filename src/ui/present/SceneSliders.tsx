import { PARAMETERS } from "../../problem/problem";
import { sliderOf } from "../../state/scenes";
import { useLab } from "../../state/store";
import { NumberSliders, useNamedNumbers } from "../common/namedNumbers";
import ParameterBar from "../player/ParameterBar";

/** The sliders that the view names. A name that the text no longer has is passed over. */
export function SceneSliders() {
  const sliders = useLab(({ document }) => document.view.sliders);
  const problem = useLab(({ document }) => document.problem);
  const numbers = useNamedNumbers(problem).filter((number) => sliders.includes(sliderOf(number)));
  const parameters = PARAMETERS.filter((parameter) => sliders.includes(parameter));
  if (numbers.length + parameters.length === 0) return null;
  return (
    <div className="scene-sliders">
      {numbers.length > 0 && <NumberSliders numbers={numbers} />}
      {parameters.length > 0 && <ParameterBar only={parameters} />}
    </div>
  );
}

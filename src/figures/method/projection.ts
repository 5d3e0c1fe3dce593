// A projection that starts elsewhere than at the iterate: at an extrapolated point, or at the start.
import { lerp, type Vec } from "../../math/vector";
import { label, line, spot, type Graphic } from "../../plot/graphics";
import { pointAt } from "../../solver/run";
import { revealed, type Moment } from "../figure";
import { PROJECTION_STYLE } from "../parts/step";
import { namesOf } from "./marks";
import { planOf } from "./plan";
import { valuesAt } from "./values";

export function ownProjectionGraphics(moment: Moment, toView: (z: Vec) => Vec): Graphic[] {
  const { run, step } = moment;
  const plan = planOf(run);
  const share = revealed(moment, 4);
  if (!plan?.projection || plan.projectsIterate || share === 0) return [];
  const { type, x, v } = plan.projection;
  const valueOf = valuesAt(moment);
  const from = toView(type === "project" ? [...valueOf(x), ...valueOf(v)] : pointAt(run, 0));
  const symbols = [x, v].flatMap(
    (part) => plan.points.find(({ value }) => value === part)?.symbols[0] ?? [],
  );
  const name = `$(${namesOf(symbols, step.n).join(", ")})$`;
  const style = { ...PROJECTION_STYLE, name: "own-projection" };
  return [
    line([from, lerp(from, toView(step.next), share)], { ...style, width: 1.6, dash: "dashed" }),
    spot(from, 4, PROJECTION_STYLE, true),
    ...(type === "project" && symbols.length === 2
      ? [label(name, [from], { ...PROJECTION_STYLE, optional: true }, true)]
      : []),
  ];
}

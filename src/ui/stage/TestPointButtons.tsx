import type { Moment } from "../../figures/figure";
import { pointOfZ } from "../../figures/parts/kuhnTucker";
import { testPlace } from "../../figures/why/testPoint";
import { MathText } from "../common/MathText";
import { useLab } from "../lab";

export function TestPointButtons({ moment }: { moment: Moment }) {
  const lab = useLab();
  const places = [
    ["iterate", `On $z_{${moment.step.n}}$`, "Put the test point on the iterate"],
    ["solution", "On $Z$", "Put the test point on a point of Z"],
  ] as const;
  return (
    <div className="row" role="group" aria-label="Place of the test point">
      {places.map(([testPoint, text, hint]) => (
        <button
          key={testPoint}
          title={hint}
          aria-pressed={testPlace(moment) === testPoint}
          disabled={testPoint === "solution" && !pointOfZ(moment)}
          onClick={() => lab.editor.look({ testPoint })}
        >
          <span>
            <MathText>{text}</MathText>
          </span>
        </button>
      ))}
    </div>
  );
}

import { memo } from "react";
import { SUBJECTS, type Subject } from "../../restoration/model";
import { damaged, drawImage, drawSignal } from "../../restoration/testData";
import { greyPixels } from "../../restoration/views";
import { goToRealSize } from "../../state/navigation";
import { MathText } from "../common/MathText";
import { useLab } from "../lab";
import { WORDING } from "../realSize/subjects";

/** The other thumbnails' size. */
const [WIDTH, HEIGHT] = [280, 160];
/** The rows of a picture that are cut off above the thumbnail. */
const SKY = 75;

function paintImage(canvas: HTMLCanvasElement | null, subject: Subject): void {
  if (!canvas) return;
  const pixels = greyPixels(damaged(subject, drawImage(WIDTH)).values);
  canvas.getContext("2d")?.putImageData(new ImageData(pixels, WIDTH), 0, -SKY);
}

const pointsOf = (values: Float64Array) =>
  Array.from(values, (value, i) => `${i},${(HEIGHT * (0.92 - 0.82 * value)).toFixed(1)}`).join(" ");

function Preview({ subject }: { subject: Subject }) {
  if (subject !== "signal")
    return (
      <canvas
        className="thumbnail"
        width={WIDTH}
        height={HEIGHT}
        aria-hidden
        ref={(canvas) => paintImage(canvas, subject)}
      />
    );
  return (
    <svg className="thumbnail" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} fill="none" aria-hidden>
      <polyline points={pointsOf(damaged(subject, drawSignal(WIDTH)).values)} stroke="var(--ink)" />
    </svg>
  );
}

export const RealSizeGroup = memo(function RealSizeGroup() {
  const lab = useLab();
  return (
    <section aria-label="At real size" className="stack">
      <h3>At real size</h3>
      <div className="examples">
        {SUBJECTS.map((subject) => (
          <button
            key={subject}
            className="outlined example"
            onClick={() => {
              goToRealSize(lab, subject);
              lab.screen.closeDialog();
            }}
          >
            <Preview subject={subject} />
            <span>
              <strong>{WORDING[subject].title}</strong>{" "}
              <span className="hint">
                <MathText>{WORDING[subject].notice}</MathText>
              </span>
            </span>
          </button>
        ))}
      </div>
    </section>
  );
});

import { count, numeral } from "../../math/numerals";
import { succeeded } from "../../methods/driver";
import type { Subject } from "../../restoration/model";
import type { RestorationFrame } from "../../restoration/session";
import { slotOf } from "../../state/realSize";
import type { Original } from "../../state/realSize";
import { MathText } from "../common/MathText";
import { Section } from "../common/Section";
import { Tex } from "../common/Tex";
import { useLab, useOwnData, useRestoration } from "../lab";
import { Slider } from "./controls";
import { readOriginal, signalOf } from "./ownData";
import { saveIterate } from "./saveIterate";
import { WORDING } from "./subjects";

function referenceText({ reference, waitsFor }: RestorationFrame): string {
  if (!reference) return "A reference solution is being computed.";
  if (reference.gap === null)
    return "The solution in green is exact: it is computed separately, by the taut-string algorithm.";
  const improving = waitsFor === "reference" ? " so far" : "";
  return `The reference solution is not exact: it comes from another run, tuned to this problem, whose gap is ${numeral(reference.gap, 2)}${improving}.`;
}

function Progress() {
  const frame = useRestoration((state) => state.frame);
  if (!frame) return null;
  const { n, gap, ending, p, q } = frame;
  const status = ending?.iterations === n ? ending.status : "limit";
  return (
    <section className="card answer" aria-label="Answer">
      <p>
        <strong className={succeeded({ status, iterations: n }) ? "found" : undefined}>
          {status === "diverged"
            ? "The run diverged"
            : status === "limit"
              ? `Gap ${numeral(gap, 2)}`
              : "Converged"}
        </strong>{" "}
        at step {count(n)}
      </p>
      <p className="hint">
        <MathText>{`$x$ has ${count(p)} coordinates and $v*$ has ${count(q)}. ${referenceText(frame)}`}</MathText>
      </p>
    </section>
  );
}

function ColumnChoice({ own: { name, table } }: { own: Original }) {
  const lab = useLab();
  if (!table || table.choices.length < 2) return null;
  return (
    <select
      aria-label="Column"
      value={table.index}
      onChange={({ target }) => {
        const column = Number(target.value);
        void lab.realSize.tryOwnData(`column ${column + 1} of ${name}`, () =>
          signalOf(name, table.text, column),
        );
      }}
    >
      {table.choices.map(({ index, name }) => (
        <option key={index} value={index}>
          {name}
        </option>
      ))}
    </select>
  );
}

function OwnData({ subject }: { subject: Subject }) {
  const lab = useLab();
  const own = useOwnData((slots) => slots[slotOf(subject)]);
  return (
    <section className="stack own-data" aria-label="Your own data">
      <h2>Your own data</h2>
      <p className="hint">
        {own ? (
          <>
            <strong>{own.name}</strong>: {own.reading}
          </>
        ) : (
          "Drop or paste a picture, or a column of numbers."
        )}{" "}
        It never leaves this browser: no link holds it, and a reload forgets it.
      </p>
      {own && <ColumnChoice own={own} />}
      <div className="row wraps">
        <label className="button outlined">
          Choose a file…
          <input
            type="file"
            className="unseen"
            onChange={({ target }) => {
              const [file] = target.files ?? [];
              if (file) void lab.realSize.tryOwnData(file.name, () => readOriginal(file));
              target.value = "";
            }}
          />
        </label>
        <button className="outlined" onClick={() => saveIterate(lab)}>
          Save the iterate
        </button>
        {own && (
          <>
            <label className="check">
              <input
                type="checkbox"
                checked={own.noisy}
                onChange={({ target }) =>
                  lab.realSize.changeOwnData({ ...own, noisy: target.checked })
                }
              />
              Add noise
            </label>
            <button onClick={() => lab.realSize.changeOwnData(null)}>Back to the test data</button>
          </>
        )}
      </div>
    </section>
  );
}

export function RestorationPanel({ subject }: { subject: Subject }) {
  const { statement, story } = WORDING[subject];
  return (
    <aside aria-label="Panel">
      <div className="statement" role="group" aria-label="The problem, typeset" tabIndex={0}>
        <Tex own>{statement}</Tex>
      </div>
      <p className="story">
        <MathText>{story}</MathText>
      </p>
      <Progress />
      <OwnData subject={subject} />
      <Section title="The balance">
        <p className="hint">
          <MathText>
            {
              "The run is made on $(cA, cB)$. That has the same solutions, with multipliers $c$ times as large, and can be many times quicker."
            }
          </MathText>
        </p>
        <Slider knob="balance" />
      </Section>
      <Section title="About the comparison">
        <p className="hint">
          <MathText>
            {
              "Chambolle–Pock has the same start and balance, and steps as long as a bound on $‖L‖$ allows. It takes two products with $L$ or $L*$ for each step. This method takes four, and needs no bound."
            }
          </MathText>
        </p>
      </Section>
    </aside>
  );
}

import { counted, numeral } from "../../math/numerals";
import type { Promises as Checked } from "../../solver/promises";
import { MathText } from "../common/MathText";
import { Section } from "../common/Section";
import { useEditor, useLab, useMoment } from "../lab";

interface Line {
  verdict: "holds" | "broken" | "void";
  claim: string;
  detail?: string;
  /** The step that breaks it. */
  n?: number;
}

const SIGNS = { holds: "✓", broken: "✗", void: "–" };
const verdictOf = (holds: boolean) => (holds ? "holds" : "broken");

function linesOf({ firstExclusion, firstRetreat, series, stepBound }: Checked): Line[] {
  const [sum, bound] = [numeral(series.sum), numeral(series.bound)];
  const within = series.sum <= series.bound * (1 + 1e-6) + 1e-24;
  const longEnough = stepBound?.holds ?? false;
  return [
    {
      verdict: verdictOf(firstExclusion === null),
      claim: "$Z ⊂ H_n$ at every step",
      n: firstExclusion ?? undefined,
    },
    {
      verdict: verdictOf(!firstRetreat),
      claim: "The distance to $w ∈ Z$ never grows",
      detail: firstRetreat
        ? `It grows from ${numeral(firstRetreat.from)} to ${numeral(firstRetreat.to)}.`
        : undefined,
      n: firstRetreat?.n,
    },
    {
      verdict: series.vacuous ? "void" : verdictOf(within),
      claim: "$Σ λ_n(2 − λ_n)Δ_n^2 ≤ dist(z_0, Z)^2$",
      detail: series.vacuous
        ? `With $λ ≥ 2$ the terms are not positive, so the sum, ${sum}, says nothing.`
        : `${sum} ${within ? "≤" : ">"} ${bound}`,
    },
    {
      verdict: stepBound ? verdictOf(longEnough) : "void",
      claim: "$θ_n/λ_n ≥ α$ of (3.25)",
      detail: stepBound
        ? `${numeral(stepBound.least, 3)} ${longEnough ? "≥" : "<"} ${numeral(stepBound.alpha, 3)}, with $ε$ = ${numeral(stepBound.epsilon, 3)}`
        : "The algorithm has taken no step.",
    },
  ];
}

function summaryOf(status: string | undefined, lines: readonly Line[]): string {
  if (status === "empty" || status === "unresolved") return "Proposition 3.5 needs a point of Z";
  if (lines.length === 0) return "Proposition 3.5";
  const broken = lines.filter(({ verdict }) => verdict === "broken").length;
  if (broken > 0)
    return `✗ Proposition 3.5: ${counted(broken, "guarantee")} ${broken > 1 ? "fail" : "fails"}`;
  const held = lines.filter(({ verdict }) => verdict === "holds").length;
  return held === lines.length
    ? "✓ Proposition 3.5: all four guarantees hold"
    : `✓ Proposition 3.5: ${held} guarantees apply and hold`;
}

/** One line, until a guarantee fails. */
export function Promises() {
  const moment = useMoment();
  const promises = moment?.measures?.promises ?? null;
  const status = moment?.verdict?.status;
  const lines = promises ? linesOf(promises) : [];
  const breaks = lines.some(({ verdict }) => verdict === "broken");
  return (
    <Section
      title="The guarantees of Proposition 3.5"
      summary={<span className={breaks ? "broken" : ""}>{summaryOf(status, lines)}</span>}
      open={breaks}
    >
      {status === "empty" ? (
        <p>Nothing to check: the proposition assumes a Kuhn–Tucker point, and none was found.</p>
      ) : status === "unresolved" ? (
        <p>Without Z there is nothing to check the run against.</p>
      ) : (
        <PromiseList promises={promises} />
      )}
    </Section>
  );
}

function PromiseList({ promises }: { promises: Checked | null }) {
  const lab = useLab();
  const layers = useEditor(({ document }) => document.view.layers);
  return (
    <div className="promises">
      <ul aria-busy={!promises}>
        {!promises && <li>Checking…</li>}
        {promises &&
          linesOf(promises).map(({ verdict, claim, detail, n }) => (
            <li key={claim} className={verdict}>
              <span
                className="sign"
                role="img"
                aria-label={verdict === "void" ? "does not apply" : verdict}
              >
                {SIGNS[verdict]}
              </span>
              <span>
                <MathText>{claim}</MathText>
                {(detail || n !== undefined) && (
                  <span className="hint">
                    {" "}
                    <MathText>{detail ?? ""}</MathText>{" "}
                    {n !== undefined && (
                      <button className="link" onClick={() => lab.player.goTo(n)}>
                        See step {n}
                      </button>
                    )}
                  </span>
                )}
              </span>
            </li>
          ))}
      </ul>
      <label className="check">
        <input
          type="checkbox"
          checked={layers.witness}
          onChange={({ target }) =>
            lab.editor.look({ layers: { ...layers, witness: target.checked } })
          }
        />
        Show the point w, which you can drag within Z
      </label>
    </div>
  );
}

import { counted, numeral } from "../../math/numerals";
import type { Guarantees as Findings } from "../../solver/guarantees";
import { Section } from "../common/Section";
import { useEditor, useLab, useMoment } from "../lab";
import { CheckedLines, type Checked } from "./CheckedLines";

const verdictOf = (holds: boolean) => (holds ? "holds" : "broken");

function linesOf({ firstExclusion, firstRetreat, series, stepBound }: Findings): Checked[] {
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

function summaryOf(status: string | undefined, lines: readonly Checked[]): string {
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
export function Guarantees() {
  const moment = useMoment();
  const guarantees = moment?.measures?.guarantees ?? null;
  const status = moment?.verdict?.status;
  const lines = guarantees ? linesOf(guarantees) : [];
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
        <GuaranteeList guarantees={guarantees} />
      )}
    </Section>
  );
}

function GuaranteeList({ guarantees }: { guarantees: Findings | null }) {
  const lab = useLab();
  const layers = useEditor(({ document }) => document.view.layers);
  return (
    <div className="guarantees">
      <ul aria-busy={!guarantees}>
        {!guarantees && <li>Checking…</li>}
        {guarantees && <CheckedLines lines={linesOf(guarantees)} />}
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

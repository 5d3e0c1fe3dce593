import { sentenceOf } from "../../figures/method/captions";
import { counted, numeral } from "../../math/numerals";
import type { Problem } from "../../problem/problem";
import type { Guarantees as Findings } from "../../solver/guarantees";
import { brokenHypotheses, variantNotes } from "../../solver/variants";
import { Section } from "../common/Section";
import { useEditor, useLab, useMoment } from "../lab";
import { CheckedLines, type Checked } from "./CheckedLines";

const verdictOf = (holds: boolean) => (holds ? "holds" : "broken");

function linesOf(findings: Findings, { memory }: Problem): Checked[] {
  const { firstExclusion, firstRetreat, series, stepBound, hasStalePoints } = findings;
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
      // A step that memory deflects has no θ. For any other the two quotients are one.
      claim: `$${memory ? "Δ_n/σ_n" : "θ_n/λ_n"} ≥ α$ of (3.25)`,
      detail: stepBound
        ? `${numeral(stepBound.least, 3)} ${longEnough ? "≥" : "<"} ${numeral(stepBound.alpha, 3)}, with $ε$ = ${numeral(stepBound.epsilon, 3)}`
        : hasStalePoints
          ? "It needs fresh resolvents of all blocks, and this run has old graph points."
          : "The algorithm has taken no step.",
    },
  ];
}

function summaryOf(source: string, status: string | undefined, lines: readonly Checked[]): string {
  if (status === "empty" || status === "unresolved") return `${source} needs a point of Z`;
  if (lines.length === 0) return source;
  const broken = lines.filter(({ verdict }) => verdict === "broken").length;
  if (broken > 0)
    return `✗ ${source}: ${counted(broken, "guarantee")} ${broken > 1 ? "fail" : "fails"}`;
  const held = lines.filter(({ verdict }) => verdict === "holds").length;
  return held === lines.length
    ? `✓ ${source}: all four guarantees hold`
    : `✓ ${source}: ${held} guarantees apply and hold`;
}

/** One line, until a guarantee fails. */
export function Guarantees() {
  const moment = useMoment();
  const guarantees = moment?.measures?.guarantees ?? null;
  const status = moment?.verdict?.status;
  const lines = moment && guarantees ? linesOf(guarantees, moment.problem) : [];
  const notes = moment ? variantNotes(moment.problem) : [];
  const isVariant = notes.length > 0;
  // The sliders tell what γ, μ and λ break, but the settings of a variant are folded away.
  const outside = moment && isVariant ? brokenHypotheses(moment.problem) : [];
  const breaks = outside.length > 0 || lines.some(({ verdict }) => verdict === "broken");
  const summary =
    outside.length > 0
      ? "✗ Outside the theorem: the run need not converge"
      : summaryOf(isVariant ? "This variant" : "Proposition 3.5", status, lines);
  return (
    <Section
      title={`The guarantees of ${isVariant ? "this variant" : "Proposition 3.5"}`}
      summary={<span className={breaks ? "broken" : ""}>{summary}</span>}
      open={breaks}
    >
      {[...outside.map((broken) => sentenceOf(broken)), ...notes].map((note) => (
        <p key={note}>{note}</p>
      ))}
      {status === "empty" ? (
        <p>Nothing to check: the proposition assumes a Kuhn–Tucker point, and none was found.</p>
      ) : status === "unresolved" ? (
        <p>Without Z there is nothing to check the run against.</p>
      ) : (
        <GuaranteeList lines={lines} />
      )}
    </Section>
  );
}

function GuaranteeList({ lines }: { lines: readonly Checked[] }) {
  const lab = useLab();
  const layers = useEditor(({ document }) => document.view.layers);
  return (
    <div className="guarantees">
      <ul aria-busy={lines.length === 0}>
        {lines.length === 0 ? <li>Checking…</li> : <CheckedLines lines={lines} />}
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

import { memo, useDeferredValue, useState } from "react";
import {
  interpretationOf,
  moveTerm,
  plainName,
  type Interpretation,
  type TermReading,
} from "../../../language";
import { counted } from "../../../math/numerals";
import type { Edit } from "../../../problem/edit";
import type { Side } from "../../../problem/problem";
import { factorsText } from "../../../problem/source";
import type { Lab } from "../../../state/lab";
import { MathText } from "../../common/MathText";
import { Section } from "../../common/Section";
import { Tex } from "../../common/Tex";
import { superscript } from "../../fields/script";
import { useLab, useMoment, useTextDraft } from "../../lab";
import { ScalingSwitch } from "../../summary/Iterated";
import { Operators } from "../../summary/Statement";
import { leadOf } from "../../summary/typedTex";
import { DialectChoice } from "./DialectChoice";
import { TermTree } from "./TermTree";

function change(lab: Lab, how: Edit): void {
  const refusal = lab.editor.edit(how);
  if (refusal) lab.notices.complain("edit", `Nothing was changed: ${refusal.reason}.`);
}

function TermRow({ term, lead }: { term: TermReading; lead: string }) {
  const lab = useLab();
  const { id, label, side, movable, workedTex, givenLabel, tree } = term;
  const [isUnfolded, setUnfolded] = useState(false);
  return (
    <>
      <li className="row" data-term={id}>
        <select
          className={`side term-${side}`}
          aria-label={`Place of ${label}`}
          title={movable ? "Move it between A and B" : `It can only go in ${side}`}
          value={side}
          onChange={({ target }) => change(lab, moveTerm(id, target.value as Side))}
        >
          {(["A", "B"] as const).map((option) => (
            <option key={option} disabled={option !== side && !movable}>
              {option}
            </option>
          ))}
        </select>
        <span className="term">
          <Tex own>{lead + workedTex}</Tex>
        </span>
        {tree && (
          <button
            type="button"
            className="unfold"
            aria-label={`Unfold ${label}`}
            aria-expanded={isUnfolded}
            title="Show its parts, and why it is convex or concave"
            onClick={() => setUnfolded(!isUnfolded)}
          >
            ›
          </button>
        )}
        {givenLabel && (
          <span className="given-label" title="Its label">
            {givenLabel}
          </span>
        )}
      </li>
      {tree && isUnfolded && (
        <li>
          <TermTree label={label} root={tree} />
        </li>
      )}
    </>
  );
}

function variablesText({ variables }: Interpretation): string {
  const names = variables.map(({ name, coordinates: { length } }) =>
    length > 1 ? `${plainName(name)} ∈ ℝ${superscript(length)}` : plainName(name),
  );
  return `${counted(names.length, "variable")}: ${names.join(", ")}`;
}

function Splitting({ scaled }: { scaled: string | null }) {
  return (
    <Section
      title="The splitting"
      summary={
        <span>
          As <MathText>$0 ∈ Ax + L*BLx$</MathText>
          {scaled && ", scaled"}
        </span>
      }
    >
      <Operators />
      {scaled && <p className="hint">Scaled: {scaled}. The answer is in your own units.</p>}
      <ScalingSwitch />
    </Section>
  );
}

/** Each term in the person's notation, with its place in A or B. */
export const ReadAs = memo(function ReadAs() {
  // Many rows take long to set, so they follow a keystroke in a task of their own.
  const problem = useDeferredValue(useMoment()?.problem);
  const isCurrent = useTextDraft(({ isBehind }) => !isBehind);
  const interpretation = problem && interpretationOf(problem);
  if (!interpretation) return null;
  const { terms, remarks } = interpretation;
  return (
    <section className="read-as" aria-label="Read as">
      <div className="row heading">
        {isCurrent ? (
          <DialectChoice text={problem.source?.text ?? ""} dialect={interpretation.dialect} />
        ) : (
          <h2>On the stage</h2>
        )}
        <span className="hint">{variablesText(interpretation)}</span>
      </div>
      <ul>
        {terms
          .filter(({ tex, isContinuation }) => tex || !isContinuation)
          .map((term) => (
            <TermRow
              key={term.id}
              term={term}
              lead={leadOf(interpretation, term, term.workedTex)}
            />
          ))}
      </ul>
      {remarks.map((remark) => (
        <p key={remark} className="hint">
          {remark}
        </p>
      ))}
      <Splitting scaled={factorsText(problem)} />
    </section>
  );
});

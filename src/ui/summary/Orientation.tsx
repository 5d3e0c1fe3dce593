import { Fragment, useState } from "react";
import type { TermId } from "../../content/lessons/glossary";
import { rolesOf, type Roles } from "../../figures/roles";
import { BUILT_IN } from "../../methods/builtIn";
import { methodName } from "../../methods/choose";
import { variantCredit } from "../../solver/variants";
import { IconButton } from "../common/Icon";
import { MathText } from "../common/MathText";
import { useEditor, useLab } from "../lab";

const TERMS: [keyof Roles, TermId][] = [
  ["A", "operator"],
  ["B", "operator"],
  ["L", "L"],
  ["Z", "Z"],
];

function GlossaryLink({ term, children }: { term: TermId; children: string }) {
  const lab = useLab();
  return (
    <button className="linked-term" aria-haspopup="dialog" onClick={() => lab.screen.lookUp(term)}>
      <MathText>{children}</MathText>
    </button>
  );
}

/** One line for someone who gets a link: which method this is, and what its letters are here. */
export function Orientation() {
  const problem = useEditor(({ document }) => document.problem);
  const [closed, setClosed] = useState(false);
  if (closed) return null;
  const { method = "fejer" } = problem;
  const roles = rolesOf(problem);
  return (
    <section className="orientation" aria-label="What this is">
      <p>
        <strong>{methodName(method)}</strong>
        {typeof method === "string" && <cite>, {BUILT_IN[method].source},</cite>} for{" "}
        <GlossaryLink term="inclusion">$0 ∈ Ax + L*BLx$</GlossaryLink>.{variantCredit(problem)}
        {TERMS.map(([letter, term]) => (
          <Fragment key={letter}>
            {" "}
            <GlossaryLink term={term}>{`$${letter}$`}</GlossaryLink>&nbsp;
            <MathText unlinked>{roles[letter]}</MathText>.
          </Fragment>
        ))}
      </p>
      <IconButton name="close" label="Close this line" onClick={() => setClosed(true)} />
    </section>
  );
}

import { useId, useMemo } from "react";
import { dialectFor, interpretationOf, type TermReading } from "../../../language";
import { TextError } from "../../../problem/inputError";
import { diagnosisOf } from "../../../state/results";
import { useEditor, useLab, useResults, useTextDraft } from "../../lab";
import { BlockStatement } from "../BlockStatement";
import { DialectChoice } from "./DialectChoice";
import { Fault, useSettled } from "./Fault";
import { NumberSliders } from "./NumberSliders";
import { ReadAs } from "./ReadAs";
import { Rewordings } from "./Rewordings";
import { TextEditor } from "./TextEditor";

const NO_TERMS: readonly TermReading[] = [];

/** Why there is nothing to show of how the text was read. */
function NotRead({ text }: { text: string }) {
  const lab = useLab();
  const form = () => lab.preferences.setProblemTab("form");
  return (
    <>
      <p className="hint">
        {text === ""
          ? "The problem on the stage has no text. Type one above to take its place, or "
          : "The blocks on the stage are no longer those of this text. "}
        <button className="link" onClick={text === "" ? form : () => lab.textDraft.submit(text)}>
          {text === "" ? "change this one in the form" : "Use the text again"}
        </button>
      </p>
      <BlockStatement />
    </>
  );
}

export default function TextTab() {
  const lab = useLab();
  const problem = useEditor(({ document }) => document.problem);
  const typed = useTextDraft((draft) => draft.typed);
  const isBehind = useTextDraft((draft) => draft.isBehind);
  const isSlow = useTextDraft((draft) => draft.isSlow);
  const fault = useSettled(useTextDraft((draft) => draft.fault));
  const messageId = useId();
  const own = problem.source?.text ?? "";
  const interpretation = interpretationOf(problem);
  const chosen = useTextDraft((draft) => draft.dialect);
  const dialect = useEditor(({ document }) => dialectFor(document, typed ?? own, chosen));
  const diagnosis = useResults((results) =>
    typed === null ? diagnosisOf(results, problem) : null,
  );
  const conflict = useMemo(
    () =>
      diagnosis?.cause === "infeasible" ? diagnosis.conflict.flatMap(({ spans }) => spans) : [],
    [diagnosis],
  );
  return (
    <>
      <TextEditor
        text={typed ?? own}
        keepsMarks={typed !== null && !isBehind}
        dialect={dialect}
        terms={typed === null ? (interpretation?.terms ?? NO_TERMS) : NO_TERMS}
        fault={fault instanceof TextError ? fault.span : null}
        conflict={conflict}
        messageId={messageId}
        onType={lab.textDraft.submit}
      />
      {fault && <Fault id={messageId} fault={fault} />}
      {fault instanceof TextError && <Rewordings rewordings={fault.rewordings} />}
      {fault && typed !== null && <DialectChoice text={typed} dialect={dialect} />}
      {isSlow && (
        <p className="hint" role="status">
          Reading the text…
        </p>
      )}
      {isBehind && own !== "" && (
        <p className="hint">
          The stage keeps the last problem that could be read.{" "}
          <button className="link" onClick={lab.textDraft.putAway}>
            Back to its text
          </button>
        </p>
      )}
      {interpretation && !isBehind && <NumberSliders numbers={interpretation.numbers} />}
      {interpretation ? <ReadAs /> : <NotRead text={own} />}
    </>
  );
}

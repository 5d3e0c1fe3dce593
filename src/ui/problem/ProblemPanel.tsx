import { Activity, useState } from "react";
import { Choice } from "../common/Choice";
import { AnswerCard } from "../summary/AnswerCard";
import { DualAndZ, Statement } from "../summary/Statement";
import { ProblemForm } from "./ProblemForm";
import { SourceEditor } from "./SourceEditor";

const TABS = [
  ["form", "Form"],
  ["source", "File"],
] as const;

export default function ProblemPanel() {
  const [tab, setTab] = useState<"form" | "source">("form");
  return (
    <>
      <section className="problem" aria-label="Problem" data-spot="problem">
        <div className="row heading">
          <h2>Problem</h2>
          <span className="spacer" />
          <Choice label="Edit as" options={TABS} value={tab} onChange={setTab} />
        </div>
        <Statement>
          <details className="minor">
            <summary>Its dual, and Z</summary>
            <DualAndZ />
          </details>
        </Statement>
        <Activity mode={tab === "form" ? "visible" : "hidden"}>
          <ProblemForm />
        </Activity>
        <Activity mode={tab === "source" ? "visible" : "hidden"}>
          <SourceEditor />
        </Activity>
      </section>
      <AnswerCard endPoint />
    </>
  );
}

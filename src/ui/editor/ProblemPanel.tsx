import { Activity, useState } from "react";
import { Choice } from "../common/Choice";
import { ProblemForm } from "./ProblemForm";
import { SourceEditor } from "./SourceEditor";
import { Statement } from "./Statement";

const TABS = [
  ["form", "Form"],
  ["source", "Source"],
] as const;

export function ProblemPanel() {
  const [tab, setTab] = useState<"form" | "source">("form");
  return (
    <section className="problem" aria-label="Problem" data-spot="problem">
      <div className="row">
        <h2>Problem</h2>
        <span className="spacer" />
        <Choice label="Edit as" options={TABS} value={tab} onChange={setTab} />
      </div>
      <Statement />
      <Activity mode={tab === "form" ? "visible" : "hidden"}>
        <ProblemForm />
      </Activity>
      <Activity mode={tab === "source" ? "visible" : "hidden"}>
        <SourceEditor />
      </Activity>
    </section>
  );
}

import { Activity, useState, type ComponentType } from "react";
import { sourceMapOf } from "../../problem/source";
import { PROBLEM_TABS } from "../../state/preferences";
import { Choice } from "../common/Choice";
import { late } from "../common/late";
import { useDrafts, useEditor, useLab, usePreferences, useTextDraft } from "../lab";
import { AnswerCard } from "../summary/AnswerCard";
import { FileEditor } from "./FileEditor";
import { FormTab } from "./form/FormTab";
import { Starters } from "./text/Starters";
import { TypedAnswer } from "./text/TypedAnswer";

const TABS: Record<string, ComponentType> = {
  text: late(() => import("./text/TextTab"), <div className="text-editor" aria-busy />),
  form: FormTab,
  file: FileEditor,
};

export default function ProblemPanel() {
  const lab = useLab();
  const tab = usePreferences(({ problemTab }) => problemTab);
  const typed = useEditor(({ document }) => sourceMapOf(document.problem) !== null);
  const hasFileDraft = useDrafts(({ file }) => file !== undefined);
  const isBehindText = useTextDraft(({ isBehind }) => isBehind);
  const outdated = tab === "text" ? isBehindText : tab === "file" && hasFileDraft;
  const [visited, setVisited] = useState([tab]);
  if (!visited.includes(tab)) setVisited([...visited, tab]);

  return (
    <>
      <div className="row heading">
        <h2 className="unseen">Problem</h2>
        <Choice
          label="Edit as"
          options={PROBLEM_TABS}
          value={tab}
          onChange={lab.preferences.setProblemTab}
        />
        <span className="spacer" />
        {tab === "text" && <Starters />}
      </div>
      <section className="problem" aria-label="Problem">
        {visited.map((name) => {
          const Content = TABS[name];
          return (
            <Activity key={name} mode={name === tab ? "visible" : "hidden"}>
              <Content />
            </Activity>
          );
        })}
      </section>
      <div className={`answer-holder ${outdated ? "outdated" : ""}`}>
        {outdated && <p className="hint">The answer to an earlier {tab}:</p>}
        {typed && tab === "text" ? <TypedAnswer /> : <AnswerCard details="blocks" />}
      </div>
    </>
  );
}

import { Activity, useState, type ComponentType } from "react";
import { namingOf } from "../../problem/source";
import { useLab } from "../../state/store";
import { Choice } from "../common/Choice";
import { deferred } from "../common/deferred";
import { AnswerCard } from "../summary/AnswerCard";
import { FileEditor } from "./FileEditor";
import { PROBLEM_TABS, useProblemTab } from "./tab";

const TABS: Record<string, ComponentType> = {
  text: deferred(() => import("./text/TextTab"), <div className="text-editor" aria-busy />),
  form: deferred(() => import("./form/FormTab")),
  file: FileEditor,
};
const Starters = deferred(() => import("./text/Starters"));
const TypedAnswer = deferred(() => import("./text/TypedAnswer"));

export default function ProblemPanel() {
  const tab = useProblemTab((state) => state.tab);
  const typed = useLab(({ document }) => namingOf(document.problem) !== null);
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
          onChange={(next) => useProblemTab.setState({ tab: next })}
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
      {typed && tab === "text" ? <TypedAnswer /> : <AnswerCard details="blocks" />}
    </>
  );
}

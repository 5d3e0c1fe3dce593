import { useMemo } from "react";
import { count } from "../../math/numerals";
import { methodOf, textOf } from "../../methods/start";
import { systemOf } from "../../methods/system";
import { obstacleTo } from "../../methods/text/obstacle";
import { LIMITS } from "../../problem/limits";
import { useEditor, useLab, useMethodChoice } from "../lab";
import MethodEditor from "./MethodEditor";

export default function MethodText() {
  const { methodChoice, drafts } = useLab();
  const problem = useEditor(({ document }) => document.problem);
  const typed = useMethodChoice((choice) => choice.typed);
  const fault = useMethodChoice((choice) => choice.fault);
  const running = textOf(problem.method);
  const obstacles = useMemo(() => {
    const found = obstacleTo(methodOf(problem.method), systemOf(problem));
    return found ? [found.span] : [];
  }, [problem]);
  return (
    <section className="method-text stack" aria-label="The method's text">
      <MethodEditor
        {...{ running, fault, obstacles }}
        typed={typed ?? running}
        onType={methodChoice.submit}
      />
      {typed === null ? (
        <p className="hint">
          The run follows your typing. Ctrl+Space lists what can come next. A text may have{" "}
          {count(LIMITS.methodLength)} characters and {LIMITS.methodParameters} parameters.
        </p>
      ) : (
        <p className="hint">
          The stage keeps the last method that could be read.{" "}
          <button className="link" onClick={() => drafts.setAside("method")}>
            Back to its text
          </button>
        </p>
      )}
    </section>
  );
}

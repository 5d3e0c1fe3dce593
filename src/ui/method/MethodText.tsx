import { useId, useMemo } from "react";
import { count } from "../../math/numerals";
import { methodOf, textOf } from "../../methods/start";
import { systemOf } from "../../methods/system";
import { sidesOf } from "../../methods/text/method";
import { obstacleTo } from "../../methods/text/obstacle";
import { TextError } from "../../problem/inputError";
import { LIMITS } from "../../problem/limits";
import type { MethodChoice } from "../../problem/problem";
import { useEditor, useLab, useMethodChoice } from "../lab";
import { Fault, useSettled } from "../problem/text/Fault";
import { TextEditor } from "../problem/text/TextEditor";
import { METHOD_LANGUAGE } from "./methodLanguage";

const NONE = [] as const;

/** Each resolvent and each value of an operator, to be coloured by its side. */
const operationsOf = (method?: MethodChoice) =>
  methodOf(method)
    .phases.flatMap(({ assignments }) => assignments.flatMap(({ operations }) => operations))
    .flatMap((operation, i) =>
      sidesOf(operation)
        .slice(0, 1)
        .map((side) => ({ id: `operation-${i}`, side, spans: [operation.span] })),
    );

export default function MethodText() {
  const { methodChoice, drafts } = useLab();
  const problem = useEditor(({ document }) => document.problem);
  const typed = useMethodChoice((choice) => choice.typed);
  const fault = useSettled(useMethodChoice((choice) => choice.fault));
  const messageId = useId();
  const { method } = problem;
  const operations = useMemo(() => operationsOf(method), [method]);
  const obstacle = useMemo(() => {
    const found = obstacleTo(methodOf(problem.method), systemOf(problem));
    return found ? [found.span] : NONE;
  }, [problem]);
  return (
    <section className="method-text stack" aria-label="The method's text">
      <TextEditor
        language={METHOD_LANGUAGE}
        text={typed ?? textOf(method)}
        terms={typed === null ? operations : NONE}
        fault={fault instanceof TextError ? fault.span : null}
        conflict={typed === null ? obstacle : NONE}
        messageId={messageId}
        onType={methodChoice.submit}
      />
      {fault && <Fault id={messageId} fault={fault} />}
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

import { useId, useMemo } from "react";
import { methodOf } from "../../methods/start";
import { sidesOf } from "../../methods/text/method";
import { TextError, type InputError } from "../../problem/inputError";
import type { Span } from "../../syntax/tree";
import { Fault, useSettled } from "../problem/text/Fault";
import { TextEditor } from "../problem/text/TextEditor";
import { METHOD_LANGUAGE } from "./methodLanguage";

const NONE = [] as const;

/** Each resolvent and each value of an operator, to be coloured by its side. */
const operationsOf = (text: string) =>
  methodOf({ text })
    .phases.flatMap(({ assignments }) => assignments.flatMap(({ operations }) => operations))
    .flatMap((operation, i) =>
      sidesOf(operation)
        .slice(0, 1)
        .map((side) => ({ id: `operation-${i}`, side, spans: [operation.span] })),
    );

interface Props {
  /** The text of the method that runs. */
  running: string;
  /** What stands in the editor. */
  typed: string;
  fault: InputError | null;
  /** Where the running method does not apply to the problem. */
  obstacles?: readonly Span[];
  onType(text: string): void;
}

export default function MethodEditor({ running, typed, obstacles = NONE, ...props }: Props) {
  const fault = useSettled(props.fault);
  const messageId = useId();
  const operations = useMemo(() => operationsOf(running), [running]);
  return (
    <>
      <TextEditor
        language={METHOD_LANGUAGE}
        text={typed}
        terms={typed === running ? operations : NONE}
        fault={fault instanceof TextError ? fault.span : null}
        conflict={typed === running ? obstacles : NONE}
        messageId={messageId}
        onType={props.onType}
      />
      {fault && <Fault id={messageId} fault={fault} />}
    </>
  );
}

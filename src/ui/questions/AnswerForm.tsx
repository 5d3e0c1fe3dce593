// A scene's question as a student meets it, in a worksheet and in the editor's preview.
import { useId, useState } from "react";
import { LIMITS } from "../../problem/limits";
import type { Question, QuestionOf } from "../../problem/question";
import type { Judgement } from "../../questions/judgement";
import { Prose } from "../common/Tex";
import { onEnter } from "./onEnter";
import { Feedback, Response } from "./Response";

interface FieldProps<Asked extends Question = Question> {
  question: Asked;
  answer: string | number | undefined;
  onAnswer(answer: string | number): void;
}

function Options({ question, answer, onAnswer }: FieldProps<QuestionOf<"choice">>) {
  const name = useId();
  return (
    <fieldset role="radiogroup">
      <legend>Your answer</legend>
      <div className="answer-choices">
        {question.options.map(([text], option) => (
          <label key={option} className="button outlined check answer-choice">
            <input
              type="radio"
              name={name}
              checked={answer === option}
              onChange={() => onAnswer(option)}
            />
            <Prose>{text}</Prose>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

function Field({ question, answer = "", onAnswer }: FieldProps) {
  const id = useId();
  if (question.kind === "goal")
    return (
      <div className="answer-field">
        <label htmlFor={id}>Your answer</label>
        <output id={id} aria-live="off">
          The scene, as you have set it.
        </output>
      </div>
    );
  if (question.kind === "choice") return <Options {...{ question, answer, onAnswer }} />;
  // A phone's number pad has no minus sign and no fraction bar, so it gets the whole keyboard.
  const Entry = question.kind === "text" ? "textarea" : "input";
  const own =
    question.kind === "text"
      ? { rows: 4, maxLength: LIMITS.textLength }
      : { maxLength: LIMITS.formulaLength, autoCapitalize: "off", spellCheck: false };
  return (
    <div className="answer-field">
      <label htmlFor={id}>Your answer</label>
      <Entry
        id={id}
        className="entry text"
        autoComplete="off"
        value={answer}
        onChange={({ target }) => onAnswer(target.value)}
        {...own}
      />
    </div>
  );
}

const HEADINGS: Record<Judgement["status"], string> = {
  right: "✓ Right.",
  wrong: "✗ Not yet.",
  blank: "There is no answer yet.",
  written: "Noted. Your lecturer will read it once you hand it in.",
  unreadable: "",
  faulty: "",
};

interface AnswerFormProps extends FieldProps {
  /** Null until the answer as it stands has been checked. */
  judgement: Judgement | null;
  onCheck(): void;
}

export function AnswerForm({ judgement, onCheck, ...field }: AnswerFormProps) {
  const { kind, hint, solution } = field.question;
  const status = judgement?.status ?? "blank";
  const [tried, setTried] = useState(false);
  const [checks, setChecks] = useState(0);
  if (!tried && status !== "blank" && status !== "unreadable") setTried(true);
  function check() {
    setChecks(checks + 1);
    onCheck();
  }
  return (
    <div className="asking" role="group" aria-label="Answering">
      <div className="answer-row" data-kind={kind} onKeyDown={onEnter(check)}>
        <Field {...field} />
        <button className="primary" onClick={check}>
          Check
        </button>
      </div>
      <Response name="Result" about={judgement && checks > 0 ? `${checks}` : ""}>
        {judgement && (
          <Feedback right={status === "right" || status === "written"} heading={HEADINGS[status]}>
            {kind === "choice" ? <Prose>{judgement.remark}</Prose> : judgement.remark}
          </Feedback>
        )}
      </Response>
      {hint && (
        <details open={status === "wrong" || undefined}>
          <summary>Hint</summary>
          <Prose>{hint}</Prose>
        </details>
      )}
      {solution && tried && (
        <details>
          <summary>Worked solution</summary>
          <Prose>{solution}</Prose>
        </details>
      )}
    </div>
  );
}

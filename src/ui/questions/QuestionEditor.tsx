import { useId, useState } from "react";
import { readTolerance } from "../../formats/question";
import type { SavedScene } from "../../problem/document";
import { attempt, InputError } from "../../problem/inputError";
import { LIMITS } from "../../problem/limits";
import {
  DEFAULT_TOLERANCE,
  DRAGGABLE,
  QUESTION_KINDS,
  type Question,
  type QuestionKind,
  type QuestionOf,
} from "../../problem/question";
import { CheckList } from "../common/CheckList";
import { IconButton } from "../common/Icon";
import { QuestionPreview, QuestionReview } from "./QuestionPreview";

const KIND_NAMES: Record<QuestionKind, string> = {
  number: "A number",
  choice: "A choice",
  goal: "A goal to reach",
  text: "A text for you to read",
};

/** The words stay when the kind changes. */
function questionOfKind(kind: QuestionKind, old?: Question): Question {
  const { prompt = "", hint = "", solution = "", handles = [] } = old ?? {};
  const common = { prompt, hint, solution, handles };
  const blank = ["", ""] as const;
  if (kind === "number") return { kind, ...common, answer: "", tolerance: DEFAULT_TOLERANCE };
  if (kind === "choice") return { kind, ...common, options: [blank, blank], right: 0 };
  return kind === "goal" ? { kind, ...common, met: "" } : { kind, ...common };
}

interface TextProps {
  label: string;
  value: string;
  placeholder?: string;
  /** Without it the field has one line. */
  rows?: number;
  onChange(value: string): void;
}

function Text({ label, onChange, ...rest }: TextProps) {
  const id = useId();
  const Entry = rest.rows ? "textarea" : "input";
  return (
    <div className="answer-field">
      <label htmlFor={id}>{label}</label>
      <Entry
        id={id}
        className="entry text"
        spellCheck={!!rest.rows}
        autoCapitalize={rest.rows ? undefined : "off"}
        onChange={({ target }) => onChange(target.value)}
        {...rest}
      />
    </div>
  );
}

interface Editing<Asked extends Question> {
  question: Asked;
  /** Edits in a row of one `field` are undone together. */
  onChange(question: Question, field?: string): void;
}

function NumberFields({ question, onChange }: Editing<QuestionOf<"number">>) {
  const [draft, setDraft] = useState<{ typed: string; over: unknown } | null>(null);
  const typed = draft?.over === question.tolerance ? draft.typed : String(question.tolerance);
  const refusal = attempt(() => readTolerance(typed, []));
  function setTolerance(text: string) {
    const tolerance = attempt(() => readTolerance(text, []));
    const isValid = !(tolerance instanceof InputError);
    setDraft({ typed: text, over: isValid ? tolerance : question.tolerance });
    if (isValid) onChange({ ...question, tolerance }, "tolerance");
  }
  const setAnswer = (text: string) => {
    const isPlain = String(Number(text)) === text && Math.abs(Number(text)) <= LIMITS.magnitude;
    onChange({ ...question, answer: isPlain ? Number(text) : text }, "answer");
  };
  return (
    <>
      <div className="number-fields">
        <Text
          label="Right answer"
          placeholder="2.5, a1, x[2](3) or multiplier(1)"
          value={String(question.answer)}
          onChange={setAnswer}
        />
        <Text label="Tolerance" placeholder="0.01 or 1%" value={typed} onChange={setTolerance} />
      </div>
      {refusal instanceof InputError && (
        <p className="error" role="alert">
          The tolerance stays {question.tolerance}: {refusal.reason}.
        </p>
      )}
    </>
  );
}

function OptionFields({ question, onChange }: Editing<QuestionOf<"choice">>) {
  const { options, right } = question;
  const name = useId();
  const set = (i: number, option: (typeof options)[number]) =>
    onChange({ ...question, options: options.with(i, option) }, `option ${i}`);
  const remove = (i: number) =>
    onChange({ ...question, options: options.toSpliced(i, 1), right: right - Number(i < right) });
  return (
    <>
      {options.map(([text, reason], i) => (
        <div key={i} className="option-fields">
          <Text label={`Option ${i + 1}`} value={text} onChange={(to) => set(i, [to, reason])} />
          <label className="check">
            <input
              type="radio"
              name={name}
              aria-label={`Option ${i + 1} is right`}
              checked={i === right}
              onChange={() => onChange({ ...question, right: i })}
            />
            right
          </label>
          <IconButton
            name="close"
            label={`Remove option ${i + 1}`}
            disabled={options.length <= 2 || i === right}
            onClick={() => remove(i)}
          />
          <Text label={`Reason ${i + 1}`} value={reason} onChange={(to) => set(i, [text, to])} />
        </div>
      ))}
      <button
        className="link"
        disabled={options.length >= LIMITS.options}
        onClick={() => onChange({ ...question, options: [...options, ["", ""]] })}
      >
        Add an option
      </button>
    </>
  );
}

function Fields({ scene, question, onChange }: Editing<Question> & { scene: SavedScene }) {
  const words = (field: "prompt" | "hint" | "solution", label: string, rows: number) => (
    <Text
      {...{ label, rows }}
      value={question[field]}
      onChange={(text) => onChange({ ...question, [field]: text }, field)}
    />
  );
  return (
    <>
      {words("prompt", "What is asked", 2)}
      {question.kind === "number" && <NumberFields {...{ question, onChange }} />}
      {question.kind === "choice" && <OptionFields {...{ question, onChange }} />}
      {question.kind === "goal" && (
        <Text
          label="Met when"
          placeholder="steps < 30"
          value={question.met}
          onChange={(met) => onChange({ ...question, met }, "met")}
        />
      )}
      <QuestionReview scene={scene} />
      {scene.snapshot.view.layers.handles && (
        <CheckList
          legend="Students may drag"
          options={DRAGGABLE.map((what) => [what, `the ${what}`])}
          chosen={question.handles}
          onChange={(chosen) =>
            onChange({ ...question, handles: DRAGGABLE.filter((what) => chosen.includes(what)) })
          }
        />
      )}
      {words("hint", "Hint", 1)}
      {words("solution", "Worked solution", 1)}
      <QuestionPreview key={question.kind} {...{ scene, question }} />
    </>
  );
}

interface QuestionEditorProps {
  scene: SavedScene;
  onChange(question: Question | undefined, field?: string): void;
}

export function QuestionEditor({ scene, onChange }: QuestionEditorProps) {
  const { question } = scene;
  const id = useId();
  function choose(name: string) {
    const kind = QUESTION_KINDS.find((one) => one === name);
    onChange(kind && questionOfKind(kind, question));
  }
  return (
    <div className="stack question-editor">
      <div className="row">
        <label htmlFor={id}>Question</label>
        <select
          id={id}
          value={question?.kind ?? ""}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="">None</option>
          {QUESTION_KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {KIND_NAMES[kind]}
            </option>
          ))}
        </select>
      </div>
      {question && <Fields {...{ scene, question, onChange }} />}
    </div>
  );
}

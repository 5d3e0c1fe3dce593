// The two things that a card can ask for: a prediction, and a task.
import { useEffect, useRef, type ReactNode } from "react";
import type { Prediction, Task } from "../../content/lessons/types";
import { MathText } from "../common/MathText";
import { Linked } from "./Glossary";

/** On a phone the card scrolls, and what has just been said must be in sight. */
function Response({ name, about, children }: { name: string; about: string; children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (about) ref.current?.scrollIntoView({ block: "nearest" });
  }, [about]);
  return (
    <div ref={ref} className="response" role="status" aria-label={name} tabIndex={-1}>
      {children}
    </div>
  );
}

interface PredictionProps {
  prediction: Prediction;
  answer: number | null;
  onAnswer(answer: number): void;
}

export function PredictionBox({ prediction, answer, onAnswer }: PredictionProps) {
  const { question, options, right } = prediction;
  const box = useRef<HTMLDivElement>(null);
  const verdict = (option: number, heading: string) => (
    <p className={option === right ? "right" : "wrong"}>
      <strong>
        {heading} “<MathText>{options[option][0]}</MathText>”.
      </strong>{" "}
      <Linked>{options[option][1]}</Linked>
    </p>
  );
  function choose(option: number) {
    // The pressed button goes away, and would take the focus with it.
    box.current?.querySelector<HTMLElement>(".response")?.focus({ preventScroll: true });
    onAnswer(option);
  }
  return (
    <div ref={box} className="asking" role="group" aria-label="Prediction">
      <p>
        <strong>Predict.</strong> <Linked>{question}</Linked>
      </p>
      {answer === null && (
        <div className="answer-choices">
          {options.map(([text], option) => (
            <button key={text} className="outlined answer-choice" onClick={() => choose(option)}>
              <span>
                <MathText>{text}</MathText>
              </span>
            </button>
          ))}
        </div>
      )}
      <Response name="Answer" about={String(answer ?? "")}>
        {answer !== null && answer !== right && verdict(answer, "✗ You chose:")}
        {answer !== null && verdict(right, answer === right ? "✓ Right:" : "The answer:")}
      </Response>
    </div>
  );
}

export type Standing = "open" | "missed" | "met" | "left";

interface TaskProps {
  task: Task;
  standing: Standing;
  success: string;
  onShow(): void;
}

export function TaskBox({ task, standing, success, onShow }: TaskProps) {
  return (
    <div className="asking">
      <p>
        <strong>Your turn.</strong> <Linked>{task.prompt}</Linked>
      </p>
      <Response name="Task" about={standing === "open" ? "" : standing}>
        {standing === "met" && (
          <p className="right">
            <strong>✓ Done.</strong> <Linked>{success}</Linked>
          </p>
        )}
        {standing === "missed" && (
          <p className="wrong">
            <strong>Not yet.</strong> <Linked>{task.hint}</Linked>{" "}
            <button className="link" onClick={onShow}>
              Show me
            </button>
          </p>
        )}
        {standing === "left" && <p className="hint">You have done this. Explore as you like.</p>}
      </Response>
    </div>
  );
}

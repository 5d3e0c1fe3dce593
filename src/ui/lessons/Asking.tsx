// The two things that a card can ask for: a prediction, and a task.
import { useRef } from "react";
import type { Prediction, Task } from "../../content/lessons/types";
import { judgeChoice } from "../../questions/judgement";
import { MathText } from "../common/MathText";
import { Feedback, Response } from "../questions/Response";
import { Linked } from "./Glossary";

interface PredictionProps {
  prediction: Prediction;
  answer: number | null;
  onAnswer(answer: number): void;
}

export function PredictionBox({ prediction, answer, onAnswer }: PredictionProps) {
  const { question, options, right } = prediction;
  const box = useRef<HTMLDivElement>(null);
  function verdict(option: number, heading: string) {
    const { status, remark } = judgeChoice(prediction, option);
    return (
      <Feedback
        right={status === "right"}
        heading={<MathText>{`${heading} “${options[option][0]}”.`}</MathText>}
      >
        <Linked>{remark}</Linked>
      </Feedback>
    );
  }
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
          <Feedback right heading="✓ Done.">
            <Linked>{success}</Linked>
          </Feedback>
        )}
        {standing === "missed" && (
          <Feedback right={false} heading="Not yet.">
            <Linked>{task.hint}</Linked>{" "}
            <button className="link" onClick={onShow}>
              Show me
            </button>
          </Feedback>
        )}
        {standing === "left" && <p className="hint">You have done this. Explore as you like.</p>}
      </Response>
    </div>
  );
}

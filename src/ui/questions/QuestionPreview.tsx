// What the author of a question sees of it: its faults, and the question as a student gets it.
import { useEffect, useState } from "react";
import { numeral } from "../../math/numerals";
import type { SavedScene } from "../../problem/document";
import type { Question } from "../../problem/question";
import { judge, review, type Review } from "../../questions/judge";
import type { Judgement } from "../../questions/judgement";
import { inSlices } from "../../state/inSlices";
import { Prose } from "../common/Tex";
import { useLab } from "../lab";
import { AnswerForm } from "./AnswerForm";

export function QuestionReview({ scene }: { scene: SavedScene }) {
  const { clock } = useLab();
  const [found, setFound] = useState<Review | null>(null);
  useEffect(() => {
    const outdated = new AbortController();
    void inSlices(clock, review(scene), outdated.signal).then(setFound);
    return () => outdated.abort();
  }, [clock, scene]);
  return (
    <div className="question-review" role="status" aria-label="Check of the question">
      {found?.value !== undefined && <p>The answer is {numeral(found.value, 8)}.</p>}
      {found?.readings.map(({ written, meaning, value }) => (
        <p key={written} className="hint">
          {written} = {numeral(value, 8)}: {meaning}
        </p>
      ))}
      {found?.warnings.map((warning) => (
        <p key={warning} className="warning">
          {warning}
        </p>
      ))}
    </div>
  );
}

export function QuestionPreview({ scene, question }: { scene: SavedScene; question: Question }) {
  const { clock } = useLab();
  const [answer, setAnswer] = useState<string | number>();
  const [last, setLast] = useState<{ of: unknown[]; judgement: Judgement } | null>(null);
  const check = async () =>
    setLast({
      of: [scene, answer],
      judgement: await inSlices(clock, judge(scene, { answer, checked: true })),
    });
  const judgement = last?.of[0] === scene && last.of[1] === answer ? last.judgement : null;
  return (
    <div role="group" className="stack question-preview" aria-label="Preview">
      <h4 className="hint">Preview</h4>
      {question.prompt && <Prose>{question.prompt}</Prose>}
      <AnswerForm {...{ question, answer, judgement }} onAnswer={setAnswer} onCheck={check} />
    </div>
  );
}

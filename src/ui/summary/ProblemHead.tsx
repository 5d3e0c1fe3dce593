import { exampleOf, useKnownExamples } from "../../state/examples";
import { useMoment } from "../../state/moment";
import { useLab } from "../../state/store";
import { useTour } from "../../state/tour";
import { MathText } from "../common/MathText";
import { Prose } from "../common/Tex";
import { Statement } from "./Statement";

/** The person's notes, else what to notice in an example, else `children`. */
export function Notes({ children }: { children?: string }) {
  const problem = useMoment()?.problem;
  const notes = useLab(({ document }) => document.notes);
  const inLesson = useTour(({ lesson }) => lesson !== null);
  const known = useKnownExamples();
  const text = (problem && exampleOf(problem, known)?.notice) ?? children;
  if (inLesson || (!text && !notes)) return null;
  return (
    <p className="notes" role="note" aria-label="Notes" tabIndex={0}>
      {notes ? <Prose>{notes}</Prose> : <MathText>{text ?? ""}</MathText>}
    </p>
  );
}

/** What heads a panel: the problem, and a sentence. */
export const ProblemHead = ({ children }: { children: string }) => (
  <>
    <Statement />
    <Notes>{children}</Notes>
  </>
);

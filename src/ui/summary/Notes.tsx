import { sameValue } from "../../formats/writeDocument";
import { exampleOf } from "../../state/examples";
import { MathText } from "../common/MathText";
import { Section } from "../common/Section";
import { Prose } from "../common/Tex";
import { useMedia } from "../common/useMedia";
import { useEditor, useKeptBack, useMoment } from "../lab";

/** The person's notes, else what to notice in an example, else `children`. */
export function Notes({ children }: { children?: string }) {
  const problem = useMoment()?.problem;
  const notes = useEditor(({ document }) => document.notes);

  const short = useMedia("(min-width: 760px) and (max-height: 799px)");
  // What there is to notice is mostly how the run ends.
  const keptBack = useKeptBack();
  const example = problem && !keptBack ? exampleOf(problem) : undefined;
  // What there is to notice may be the doing of the example's own method.
  const notice =
    example && sameValue(example.file.method, problem?.method) ? example.notice : undefined;
  const text = notice ?? (short ? undefined : children);
  if (!text && !notes) return null;
  const content = (
    <div className="notes" role="note" aria-label="Notes" tabIndex={notes ? 0 : undefined}>
      {notes ? <Prose>{notes}</Prose> : <MathText>{text ?? ""}</MathText>}
    </div>
  );
  // In a low window the panel's room goes to what the room is for.
  return short ? <Section title={notes ? "Notes" : "What to notice"}>{content}</Section> : content;
}

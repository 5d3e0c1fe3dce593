import { CORE, LESSONS, nameOf } from "../../content/lessons";
import { isLessonDone } from "../../content/lessons/progress";
import type { Lesson } from "../../content/lessons/types";
import { goToLesson } from "../../state/navigation";
import { useLab, usePreferences } from "../lab";

function Choices({ heading, lessons }: { heading: string; lessons: readonly Lesson[] }) {
  const lab = useLab();
  const done = usePreferences(({ tasksDone }) => tasksDone);
  return (
    <>
      <h3>{heading}</h3>
      <ol className="stack">
        {lessons.map((lesson) => (
          <li key={lesson.id}>
            <button
              className="outlined lesson-choice"
              onClick={() =>
                goToLesson(lab, nameOf({ lesson, index: 0 })).then(lab.screen.closeDialog)
              }
            >
              <span className="number">{LESSONS.indexOf(lesson) + 1}</span>{" "}
              <span>
                <strong>{lesson.title}</strong> <span className="hint">{lesson.summary}</span>
              </span>{" "}
              {isLessonDone(done, lesson) && <span className="done">✓ Done</span>}
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}

export default function LessonList() {
  return (
    <div className="stack">
      <p className="hint">A few minutes each. Your own problem comes back when you leave.</p>
      <Choices heading="From derivatives to the method" lessons={CORE} />
      <Choices heading="Using it" lessons={LESSONS.slice(CORE.length)} />
    </div>
  );
}

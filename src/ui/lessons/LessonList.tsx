import { CORE, FURTHER, LESSONS, nameOf, USING } from "../../content/lessons";
import { halfDone, isLessonDone } from "../../content/lessons/progress";
import type { Lesson } from "../../content/lessons/types";
import { goToLesson } from "../../state/navigation";
import { useLab, usePreferences } from "../lab";

function LessonChoice({ lesson }: { lesson: Lesson }) {
  const lab = useLab();
  const done = usePreferences(({ tasksDone }) => tasksDone);
  const begun = halfDone(done, lesson);
  const open = () =>
    goToLesson(lab, nameOf(begun?.next ?? { lesson, index: 0 })).then(lab.screen.closeDialog);
  return (
    <button className="outlined lesson-choice" onClick={open}>
      <span className="number">{LESSONS.indexOf(lesson) + 1}</span>{" "}
      <span>
        <strong>{lesson.title}</strong> <span className="hint">{lesson.summary}</span>
      </span>{" "}
      {isLessonDone(done, lesson) && <span className="done">✓ Done</span>}
      {begun && (
        <span className="done begun">
          Begun, {begun.count} of {lesson.cards.length}
        </span>
      )}
    </button>
  );
}

const Choices = ({ heading, lessons }: { heading: string; lessons: readonly Lesson[] }) => (
  <>
    <h3>{heading}</h3>
    <ol className="stack">
      {lessons.map((lesson) => (
        <li key={lesson.id}>
          <LessonChoice lesson={lesson} />
        </li>
      ))}
    </ol>
  </>
);

export default function LessonList() {
  return (
    <div className="stack">
      <p className="hint">A few minutes each. Your own problem comes back when you leave.</p>
      <Choices heading="From derivatives to the method" lessons={CORE} />
      <Choices heading="Using it" lessons={USING} />
      <Choices heading="Going further" lessons={FURTHER} />
    </div>
  );
}

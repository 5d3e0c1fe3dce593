// The course has the page to itself, so that a learner meets nothing that has not been introduced.
import { useEffect } from "react";
import { FURTHER, LESSONS, nameOf, placeNamed, PLACES, type Place } from "../../content/lessons";
import type { LabDocument } from "../../problem/document";
import type { Lab } from "../../state/lab";
import { backToLab, FIRST_CARD, goToDocument, goToLesson } from "../../state/navigation";
import { cardOf } from "../../state/route";
import { Guard } from "../common/Guard";
import { IconButton } from "../common/Icon";
import { Menu } from "../common/Menu";
import { useWindowEvent } from "../common/useWindowEvent";
import { FullPageLink } from "../embed/FullPageLink";
import { useLab, usePresenting, useRoute } from "../lab";
import { CardView } from "./CardView";
import { finishCourse } from "./finish";
import { useCourseHost } from "./useCourseHost";
import "./lessons.css";

/** The course finishes before the further lessons, which are reached from the list. */
function neighbour(place: Place, by: 1 | -1): Place | undefined {
  const next: Place | undefined = PLACES[PLACES.indexOf(place) + by];
  return next && FURTHER.includes(next.lesson) === FURTHER.includes(place.lesson)
    ? next
    : undefined;
}

function go(lab: Lab, place: Place, by: 1 | -1): void {
  const next = neighbour(place, by);
  if (next) void goToLesson(lab, nameOf(next));
}

const leaving = (lab: Lab, leave: () => void) => () => {
  lab.router.stopPresenting();
  leave();
};

function Heading({ place: { lesson } }: { place: Place }) {
  const lab = useLab();
  const presenting = usePresenting();
  return (
    <header className="lesson-head">
      <h1>
        <span className="hint">Lesson {LESSONS.indexOf(lesson) + 1}</span> {lesson.title}
      </h1>
      {!lab.embedded && <button onClick={() => lab.screen.openDialog("lessons")}>Lessons</button>}
      {presenting ? (
        <IconButton name="close" label="Stop presenting" onClick={lab.router.stopPresenting} />
      ) : lab.embedded ? (
        <FullPageLink />
      ) : (
        <IconButton name="close" label="Leave the lesson" onClick={() => backToLab(lab)} />
      )}
    </header>
  );
}

interface FooterProps {
  place: Place;
  answered: boolean;
  document?: LabDocument;
}

function Footer({ place, answered, document }: FooterProps) {
  const lab = useLab();
  const { cards } = place.lesson;
  const { opens } = cards[place.index];
  const next = neighbour(place, 1);
  const openInLab = () => (document ? goToDocument(lab, document) : location.assign(opens ?? ""));
  // An embed has nothing behind the course to go on to.
  const [end, atEnd] = lab.embedded
    ? (["Start again", () => void goToLesson(lab, FIRST_CARD)] as const)
    : (["Finish", leaving(lab, () => finishCourse(lab, document))] as const);
  function share() {
    if (document) lab.router.borrowPage(document);
    lab.screen.openDialog("share");
  }
  return (
    <nav className="lesson-foot row" aria-label="Cards">
      <IconButton
        name="back"
        label="Back"
        className="outlined"
        disabled={!neighbour(place, -1)}
        onClick={() => go(lab, place, -1)}
      />
      <span className="hint">
        {place.index + 1}&nbsp;of&nbsp;{cards.length}
      </span>
      <span className="spacer" />
      <button onClick={() => lab.screen.lookUp("all")}>Glossary</button>
      {!lab.embedded && (
        <Menu label="More" icon="more">
          {(document || opens) && (
            <button onClick={leaving(lab, openInLab)}>Open this in the lab</button>
          )}
          <button onClick={lab.router.startPresenting}>Present</button>
          <button onClick={share}>Share</button>
        </Menu>
      )}
      <button
        className={answered ? "primary" : "outlined"}
        onClick={next ? () => go(lab, place, 1) : atEnd}
      >
        {!next ? end : next.index > 0 ? "Next" : "Next lesson"}
      </button>
    </nav>
  );
}

export default function LessonPage() {
  const lab = useLab();
  const place = placeNamed(useRoute(cardOf) ?? "");
  const presenting = usePresenting();
  useCourseHost(lab);
  useWindowEvent("keydown", (event) => {
    if (!place || !presenting || event.defaultPrevented) return;
    if (event.target instanceof Element && event.target.closest("dialog")) return;
    if (event.key !== "PageDown" && event.key !== "PageUp") return;
    event.preventDefault();
    go(lab, place, event.key === "PageDown" ? 1 : -1);
  });
  // Reading goes on from the top of the new card, also for a keyboard or a screen reader.
  useEffect(() => {
    if (!lab.embedded) document.querySelector<HTMLElement>(".lesson-card")?.focus();
  }, [lab, place]);
  if (!place) return null;
  return (
    <>
      <Heading place={place} />
      <main className="lesson-page">
        <Guard key={nameOf(place)} name="The lesson">
          <CardView
            place={place}
            footer={(answered, document) => <Footer {...{ place, answered, document }} />}
          />
        </Guard>
      </main>
    </>
  );
}

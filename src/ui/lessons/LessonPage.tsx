// The course has the page to itself, so that a learner meets nothing that has not been introduced.
import { useEffect } from "react";
import { LESSONS, nameOf, placeNamed, PLACES, type Place } from "../../content/lessons";
import type { LabDocument } from "../../problem/document";
import { goToDocument, goToLesson, leaveLesson } from "../../state/navigation";
import { embedded } from "../../state/preferences";
import { borrowPage, startPresenting, stopPresenting, useTour } from "../../state/tour";
import { openDialog } from "../app/dialog";
import { Guard } from "../common/Guard";
import { IconButton } from "../common/Icon";
import { Menu } from "../common/Menu";
import { useWindowEvent } from "../common/useWindowEvent";
import { CardView } from "./CardView";
import { finishCourse } from "./finish";
import { Glossary, lookUp } from "./Glossary";
import "./lessons.css";

const neighbour = (place: Place, by: 1 | -1): Place | undefined =>
  PLACES[PLACES.indexOf(place) + by];

function go(place: Place, by: 1 | -1): void {
  const next = neighbour(place, by);
  if (next) void goToLesson(nameOf(next));
}

const leaving = (leave: () => void) => () => {
  stopPresenting();
  leave();
};

function Heading({ place: { lesson } }: { place: Place }) {
  const presenting = useTour((tour) => tour.presenting);
  return (
    <header className="lesson-head">
      <h1>
        <span className="hint">Lesson {LESSONS.indexOf(lesson) + 1}</span> {lesson.title}
      </h1>
      {!embedded && <button onClick={() => openDialog("lessons")}>Lessons</button>}
      {presenting ? (
        <IconButton name="close" label="Stop presenting" onClick={stopPresenting} />
      ) : (
        <IconButton name="close" label="Leave the lesson" onClick={leaveLesson} />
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
  const { cards } = place.lesson;
  const { opens } = cards[place.index];
  const next = neighbour(place, 1);
  const openInLab = () => (document ? goToDocument(document) : location.assign(opens ?? ""));
  function share() {
    if (document) borrowPage(document, {});
    openDialog("share");
  }
  return (
    <nav className="lesson-foot row" aria-label="Cards">
      <IconButton
        name="back"
        label="Back"
        className="outlined"
        disabled={!neighbour(place, -1)}
        onClick={() => go(place, -1)}
      />
      <span className="hint">
        {place.index + 1}&nbsp;of&nbsp;{cards.length}
      </span>
      <span className="spacer" />
      <button onClick={() => lookUp("all")}>Glossary</button>
      {!embedded && (
        <Menu label="More" icon="more">
          {(document || opens) && (
            <button onClick={leaving(openInLab)}>Open this in the lab</button>
          )}
          <button onClick={startPresenting}>Present</button>
          <button onClick={share}>Share</button>
        </Menu>
      )}
      <button
        className={answered ? "primary" : "outlined"}
        onClick={next ? () => go(place, 1) : leaving(() => finishCourse(document))}
      >
        {!next ? "Finish" : next.index > 0 ? "Next" : "Next lesson"}
      </button>
    </nav>
  );
}

export default function LessonPage() {
  const place = placeNamed(useTour((tour) => tour.lesson) ?? "");
  const presenting = useTour((tour) => tour.presenting);
  useWindowEvent("keydown", (event) => {
    if (!place || !presenting || event.defaultPrevented) return;
    if (event.target instanceof Element && event.target.closest("dialog")) return;
    if (event.key !== "PageDown" && event.key !== "PageUp") return;
    event.preventDefault();
    go(place, event.key === "PageDown" ? 1 : -1);
  });
  // Reading goes on from the top of the new card, also for a keyboard or a screen reader.
  useEffect(() => {
    if (!embedded) document.querySelector<HTMLElement>(".lesson-card")?.focus();
  }, [place]);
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
      <Glossary />
    </>
  );
}

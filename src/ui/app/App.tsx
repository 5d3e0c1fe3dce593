import { lazy, Suspense, useEffect } from "react";
import { embedded } from "../../state/preferences";
import { useResults } from "../../state/results";
import { useLab } from "../../state/store";
import { useTour } from "../../state/tour";
import { Guard } from "../common/Guard";
import { Player } from "../player/Player";
import { Stage } from "../stage/Stage";
import { Header } from "./Header";
import { Notices } from "./Notices";
import { useHighlighting } from "./useHighlighting";
import { useIncomingFiles } from "./useIncomingFiles";
import { useKeys } from "./useKeys";
import { useThemeColours } from "./useThemeColours";

// The first picture waits for none of these.
const Panels = lazy(() => import("./Panels"));
const Dialogs = lazy(() => import("./Dialogs"));
const LessonCard = lazy(() => import("../lessons/LessonCard"));
const Presentation = lazy(() => import("../present/Presentation"));
const EmbedControls = lazy(() => import("../embed/EmbedControls"));

export function App() {
  const presenting = useTour((tour) => tour.presenting);
  const inLesson = useTour((tour) => tour.lesson !== null);
  const drawn = useResults(({ solved }) => solved !== null);
  const title = useLab(({ document }) => document.problem.title);
  const full = !embedded && !presenting;
  useKeys();
  useHighlighting();
  useIncomingFiles();
  useThemeColours();
  useEffect(() => {
    document.title = title ? `${title} · Fejér Lab` : "Fejér Lab";
  }, [title]);
  useEffect(() => {
    if (drawn && !embedded && import.meta.env.MODE === "production") void import("./offline");
  }, [drawn]);

  return (
    <div className={`app ${presenting ? "presenting" : embedded ? "embedded" : "full"}`}>
      {full && <Header />}
      <main>
        {!full && <h1 className="unseen">Fejér Lab</h1>}
        <Guard name="The stage">
          <Suspense>{inLesson && !presenting && <LessonCard />}</Suspense>
          <Stage />
          <Suspense>{presenting ? <Presentation /> : <Player />}</Suspense>
          <Suspense>{embedded && drawn && <EmbedControls />}</Suspense>
        </Guard>
      </main>
      {!embedded && drawn && (
        <Guard name="The panels">
          <Suspense>
            <Panels hidden={presenting} />
          </Suspense>
          <Suspense>
            <Dialogs />
          </Suspense>
        </Guard>
      )}
      <Notices />
    </div>
  );
}

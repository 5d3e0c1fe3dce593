import { useEffect } from "react";
import { embedded } from "../../state/preferences";
import { useResults } from "../../state/results";
import { useLab } from "../../state/store";
import { useTour } from "../../state/tour";
import { deferred } from "../common/deferred";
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
const Panels = deferred(() => import("./Panels"));
const Dialogs = deferred(() => import("./Dialogs"));
const LessonCard = deferred(() => import("../lessons/LessonCard"));
const Presentation = deferred(() => import("../present/Presentation"));
const EmbedControls = deferred(() => import("../embed/EmbedControls"));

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
          {inLesson && !presenting && <LessonCard />}
          <Stage />
          {presenting ? <Presentation /> : <Player />}
          {embedded && drawn && <EmbedControls />}
        </Guard>
      </main>
      {!embedded && drawn && (
        <Guard name="The panels">
          <Panels hidden={presenting} />
          <Dialogs />
        </Guard>
      )}
      <Notices />
    </div>
  );
}

import { useEffect, useState } from "react";
import { Guard } from "../common/Guard";
import { late } from "../common/late";
import { useStacked } from "../common/layout";
import { useEditor, useLab, usePresenting, useResults, useRoom, useRoute, useScreen } from "../lab";
import { ParameterBar } from "../player/ParameterBar";
import { Player } from "../player/Player";
import { Stage } from "../stage/Stage";
import { Orientation } from "../summary/Orientation";
import { Dialogs } from "./Dialogs";
import { Header } from "./Header";
import { Notices } from "./Notices";
import { keepOffline } from "./offline";
import { useFullScreen } from "./useFullScreen";
import { useHighlighting } from "./useHighlighting";
import { useIncomingFiles } from "./useIncomingFiles";
import { useKeys } from "./useKeys";
import { useThemeColours } from "./useThemeColours";
import { useTypingPlace } from "./useTypingPlace";
import { Welcome } from "./Welcome";

// The first picture waits for none of these.
const Panel = late(() => import("./Panel"), <aside aria-label="Panel" aria-busy />);
const LessonPage = late(() => import("../lessons/LessonPage"), <main aria-busy />);
const Presentation = late(() => import("../present/Presentation"));
const EmbedControls = late(() => import("../embed/EmbedControls"));
const Glossary = late(() => import("../lessons/Glossary"));
const WorksheetPage = late(() => import("../worksheet/WorksheetPage"), <main aria-busy />);
const RealSizePage = late(() => import("../realSize/RealSizePage"));

function Workspace({ greets }: { greets: boolean }) {
  const lab = useLab();
  const presenting = usePresenting();
  const inLesson = useRoute(({ page }) => page === "lesson");
  const drawn = useResults(({ solved }) => solved !== null);
  const title = useEditor(({ document }) => document.problem.title);

  const room = useRoom();
  const looksUp = useScreen(({ glossary }) => glossary !== null);
  const stacked = useStacked();
  const full = !lab.embedded && !presenting;
  useKeys();
  useTypingPlace();
  useHighlighting();
  useIncomingFiles();
  useEffect(() => {
    if (!lab.worksheet) document.title = title ? `${title} · Fejér Lab` : "Fejér Lab";
  }, [lab, title]);

  const overlays = (
    <>
      {!lab.embedded && drawn && (
        <Guard name="The dialog">
          <Dialogs />
        </Guard>
      )}
      {looksUp && <Glossary />}
      <Notices />
    </>
  );
  if (inLesson)
    return (
      <div className={`app ${presenting ? "presenting" : ""}`}>
        <LessonPage />
        {overlays}
      </div>
    );
  if (lab.worksheet)
    return (
      <>
        <WorksheetPage />
        {overlays}
      </>
    );
  return (
    <div
      className={`app ${full ? "full" : presenting ? "presenting" : ""} ${lab.embedded ? "embedded" : ""}`}
      data-room={room}
    >
      {full && <Header />}
      <main>
        {full && <Orientation />}
        {!full && <h1 className="unseen">Fejér Lab</h1>}
        {greets && !lab.embedded && <Welcome />}
        {!lab.embedded && drawn && (
          <Guard name="The panel">
            <Panel hidden={presenting} />
          </Guard>
        )}
        <Guard name="The stage">
          <Stage />
          {presenting ? (
            <Presentation />
          ) : (
            <Player captioned={!!lab.embedded || (stacked && room === "steps")} />
          )}
          {full && (drawn ? <ParameterBar /> : <div className="parameter-bar" />)}
          {lab.embedded && !presenting && drawn && <EmbedControls />}
        </Guard>
      </main>
      {overlays}
    </div>
  );
}

export function App({ greets }: { greets: boolean }) {
  const lab = useLab();
  const inLesson = useRoute(({ page }) => page === "lesson");
  const atRealSize = useRoute(({ page }) => page === "realSize");
  const drawn = useResults(({ solved }) => solved !== null);
  const [greeting, setGreeting] = useState(greets);
  if (greeting && (inLesson || atRealSize)) setGreeting(false);
  useThemeColours();
  useFullScreen();
  useEffect(() => {
    if (drawn && !lab.embedded && import.meta.env.MODE === "production") keepOffline(lab);
  }, [lab, drawn]);
  return atRealSize ? <RealSizePage /> : <Workspace greets={greeting} />;
}

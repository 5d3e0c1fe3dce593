import { useEffect, useState } from "react";
import { FIRST_EXAMPLE } from "../../content/firstExample";
import { useRoom } from "../../state/arranging";
import { loadCompiler } from "../../state/compiler";
import { exampleOf, loadExamplesFor } from "../../state/examples";
import { embedded } from "../../state/preferences";
import { useResults } from "../../state/results";
import { useLab } from "../../state/store";
import { useTour } from "../../state/tour";
import { deferred } from "../common/deferred";
import { Guard } from "../common/Guard";
import { useStacked } from "../common/layout";
import { Player } from "../player/Player";
import { Stage } from "../stage/Stage";
import { Header } from "./Header";
import { Notices } from "./Notices";
import { useHighlighting } from "./useHighlighting";
import { useIncomingFiles } from "./useIncomingFiles";
import { useKeys } from "./useKeys";
import { useThemeColours } from "./useThemeColours";
import { Welcome } from "./Welcome";

// The first picture waits for none of these.
const Panel = deferred(() => import("./Panel"), <aside aria-label="Panel" aria-busy />);
const ParameterBar = deferred(
  () => import("../player/ParameterBar"),
  <div className="parameter-bar" />,
);
const Dialogs = deferred(() => import("./Dialogs"));
const LessonPage = deferred(() => import("../lessons/LessonPage"), <main aria-busy />);
const Presentation = deferred(() => import("../present/Presentation"));
const EmbedControls = deferred(() => import("../embed/EmbedControls"));
const RealSizePage = deferred(() => import("../realSize/RealSizePage"));

function Lab({ greets }: { greets: boolean }) {
  const presenting = useTour((tour) => tour.presenting);
  const inLesson = useTour((tour) => tour.lesson !== null);
  const drawn = useResults(({ solved }) => solved !== null);
  const title = useLab(({ document }) => document.problem.title);
  // The front page does without the compiler: its blocks say all that its text does.
  const typed = useLab(
    ({ document: { problem } }) => !!problem.source && exampleOf(problem) !== FIRST_EXAMPLE,
  );
  const room = useRoom();
  const stacked = useStacked();
  const full = !embedded && !presenting;
  useKeys();
  useHighlighting();
  useIncomingFiles();
  useEffect(() => {
    document.title = title ? `${title} · Fejér Lab` : "Fejér Lab";
  }, [title]);
  useEffect(() => {
    if (drawn && typed) void loadCompiler();
  }, [drawn, typed]);
  useEffect(() => {
    // Without the gallery an example only lacks its note, which is worth no message.
    if (drawn && !embedded) void loadExamplesFor(title).catch(() => {});
  }, [drawn, title]);

  const overlays = (
    <>
      {!embedded && drawn && (
        <Guard name="The dialog">
          <Dialogs />
        </Guard>
      )}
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
  return (
    <div
      className={`app ${full ? "full" : presenting ? "presenting" : ""} ${embedded ? "embedded" : ""}`}
      data-room={room}
    >
      {full && <Header />}
      <main>
        {!full && <h1 className="unseen">Fejér Lab</h1>}
        {greets && !embedded && <Welcome />}
        {!embedded && drawn && (
          <Guard name="The panel">
            <Panel hidden={presenting} />
          </Guard>
        )}
        <Guard name="The stage">
          <Stage />
          {presenting ? (
            <Presentation />
          ) : (
            <Player captioned={!!embedded || (stacked && room === "steps")} />
          )}
          {full && (drawn ? <ParameterBar /> : <div className="parameter-bar" />)}
          {embedded && !presenting && drawn && <EmbedControls />}
        </Guard>
      </main>
      {overlays}
    </div>
  );
}

export function App({ greets }: { greets: boolean }) {
  const inLesson = useTour((tour) => tour.lesson !== null);
  const atRealSize = useTour((tour) => tour.realSize !== null);
  const drawn = useResults(({ solved }) => solved !== null);
  const [greeting, setGreeting] = useState(greets);
  if (greeting && (inLesson || atRealSize)) setGreeting(false);
  useThemeColours();
  useEffect(() => {
    if (drawn && !embedded && import.meta.env.MODE === "production")
      void import("./offline").catch(() => {});
  }, [drawn]);
  return atRealSize ? <RealSizePage /> : <Lab greets={greeting} />;
}

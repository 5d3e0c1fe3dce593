import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startWritingAddress } from "../state/addressBar";
import { loadFormats } from "../state/formats";
import { startFollowingLinks } from "../state/links";
import { loadOrOfferRetry } from "../state/loading";
import { startGatheringMoments } from "../state/moment";
import { embedded } from "../state/preferences";
import { startSolving, useResults } from "../state/results";
import { App } from "./app/App";
import { loadAllFigures } from "./stage/figureMaker";
import "./styles/index.css";

/** Nothing can be edited before there is a picture, so comparing, saving and links may load after it. */
const firstRun = () =>
  new Promise<void>((drawn) => {
    const stop = useResults.subscribe(({ solved }) => {
      if (!solved) return;
      stop();
      drawn();
    });
  });

async function start(): Promise<void> {
  const greets = location.hash === "";
  // A link may show any figure, and their code can come while its run is made.
  if (!greets) void loadAllFigures();
  if (!embedded) startWritingAddress();
  await startFollowingLinks();
  startGatheringMoments();
  startSolving();
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App greets={greets} />
    </StrictMode>,
  );
  await firstRun();
  void loadOrOfferRetry(async () => (await import("../state/comparisons")).startComparing());
  if (embedded) return;
  void loadOrOfferRetry(async () => (await import("../state/autosave")).startSaving());
  void loadOrOfferRetry(loadFormats);
}

void start();

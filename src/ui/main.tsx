import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startWritingAddress } from "../state/addressBar";
import { startSaving } from "../state/autosave";
import { startComparing } from "../state/comparisons";
import { startFollowingLinks } from "../state/links";
import { startGatheringMoments } from "../state/moment";
import { embedded } from "../state/preferences";
import { startSolving } from "../state/results";
import { App } from "./app/App";
import { loadAllFigures } from "./stage/figureMaker";
import "./styles/index.css";

async function start(): Promise<void> {
  const greets = location.hash === "";
  // A link may show any figure, and their code can come while its run is made.
  if (!greets) void loadAllFigures();
  if (!embedded) startWritingAddress();
  await startFollowingLinks();
  if (!embedded) startSaving();
  startGatheringMoments();
  startSolving();
  startComparing();
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App greets={greets} />
    </StrictMode>,
  );
}

void start();

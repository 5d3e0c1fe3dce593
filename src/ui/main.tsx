import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startWritingAddress } from "../state/addressBar";
import { startComparing } from "../state/comparisons";
import { startFollowingLinks } from "../state/links";
import { embedded } from "../state/preferences";
import { startSolving } from "../state/results";
import { App } from "./app/App";
import "./styles/index.css";

async function start(): Promise<void> {
  if (!embedded) startWritingAddress();
  await startFollowingLinks();
  startSolving();
  startComparing();
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

void start();

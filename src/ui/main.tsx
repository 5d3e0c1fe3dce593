import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { createLab, startLab } from "../state/lab";
import { App } from "./app/App";
import { browserPorts } from "./browser";
import { LabContext } from "./lab";
import "./styles/index.css";

const greets = location.hash === "";
const lab = createLab(browserPorts());

void startLab(lab).then(() => {
  if (lab.reports)
    void lab.loading.load(
      () => import("./embed/reporting"),
      (part) => part.reportToElement(lab),
    );
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <LabContext value={lab}>
        <App greets={greets} />
      </LabContext>
    </StrictMode>,
  );
});

// The same step on a signal and on images, in the layout of the three rooms.
import { useEffect, useLayoutEffect } from "react";
import { SUBJECTS, type Subject } from "../../restoration/model";
import type { Lab } from "../../state/lab";
import { backToLab, goToRealSize } from "../../state/navigation";
import { Dialogs } from "../app/Dialogs";
import { Notices } from "../app/Notices";
import { isTyping } from "../app/useKeys";
import { Guard } from "../common/Guard";
import { Icon } from "../common/Icon";
import { useWindowEvent } from "../common/useWindowEvent";
import { useLab, useOwnData, useRestoration } from "../lab";
import { RestorationPlayer, Slider } from "./controls";
import { readOriginal, signalOf } from "./ownData";
import { RestorationPanel } from "./RestorationPanel";
import { RestorationStage } from "./RestorationStage";
import { WORDING } from "./subjects";

function receive(lab: Lab, event: Event, data: DataTransfer | null): void {
  // A spreadsheet puts a picture of the cells beside their text.
  const text = isTyping(event.target) ? "" : (data?.getData("text/plain") ?? "");
  const file = /\n/.test(text.trim()) && event.type === "paste" ? undefined : data?.files[0];
  if (!file && text.trim() === "") return;
  event.preventDefault();
  if (file) void lab.realSize.tryOwnData(file.name, () => readOriginal(file));
  else void lab.realSize.tryOwnData("the pasted text", () => signalOf("Pasted", text));
}

function Header({ subject }: { subject: Subject }) {
  const lab = useLab();
  return (
    <header>
      <div className="row document">
        <h1>Fejér Lab</h1>
        <button
          className="outlined title"
          aria-haspopup="dialog"
          onClick={() => lab.screen.openDialog("gallery")}
        >
          <span className="unseen">Open a problem. Now: </span>
          <span className="clipped">{WORDING[subject].title}</span>
          <Icon name="down" />
        </button>
      </div>
      <nav className="rooms" aria-label="Problems at real size">
        {SUBJECTS.map((other) => (
          <button
            key={other}
            aria-current={other === subject ? "page" : undefined}
            onClick={() => other !== subject && goToRealSize(lab, other)}
          >
            {WORDING[other].name}
          </button>
        ))}
      </nav>
      <button className="outlined start-here" onClick={() => backToLab(lab)}>
        Back to the lab
      </button>
    </header>
  );
}

export default function RealSizePage() {
  const lab = useLab();
  const subject = useRestoration(({ settings }) => settings.subject);
  const dataFile = useOwnData(({ incoming }) => incoming);
  useLayoutEffect(() => lab.realSize.start(), [lab]);
  useEffect(() => {
    if (!dataFile) return;
    lab.realSize.setState({ incoming: null });
    void lab.realSize.tryOwnData(dataFile.name, () => readOriginal(dataFile));
  }, [lab, dataFile]);
  useEffect(() => void (document.title = `${WORDING[subject].title} · Fejér Lab`), [subject]);
  useWindowEvent("paste", (event) => receive(lab, event, event.clipboardData));
  useWindowEvent("drop", (event) => receive(lab, event, event.dataTransfer));
  useWindowEvent("dragover", (event) => event.preventDefault());
  return (
    <div className={`app real-size ${lab.embedded ? "embedded" : "full"}`}>
      {!lab.embedded && <Header subject={subject} />}
      <main>
        {lab.embedded ? (
          <h1 className="unseen">Fejér Lab</h1>
        ) : (
          <RestorationPanel subject={subject} />
        )}
        <Guard name="The stage">
          <RestorationStage />
          <RestorationPlayer />
          <div
            className="parameter-bar"
            role="group"
            aria-label="The weight, and the parameters of the step"
          >
            {(["weight", "gamma", "mu", "lambda"] as const).map((knob) => (
              <Slider key={knob} knob={knob} />
            ))}
          </div>
        </Guard>
      </main>
      <Guard name="The dialog">
        <Dialogs />
      </Guard>
      <Notices />
    </div>
  );
}

// The same step on a signal and on images, in the layout of the three rooms.
import { useEffect, useLayoutEffect } from "react";
import { useStore } from "zustand";
import { SUBJECTS, type Subject } from "../../restoration/model";
import { asNewEntry } from "../../state/addressBar";
import { goToRealSize } from "../../state/navigation";
import { embedded } from "../../state/preferences";
import { returnPage, useTour } from "../../state/tour";
import { openDialog } from "../app/dialog";
import Dialogs from "../app/Dialogs";
import { Notices } from "../app/Notices";
import { isTyping } from "../app/useKeys";
import { Guard } from "../common/Guard";
import { Icon } from "../common/Icon";
import { useWindowEvent } from "../common/useWindowEvent";
import { RestorationPlayer, Slider } from "./controls";
import { readOriginal, signalOf } from "./ownData";
import { restoration, startPage, tryOwnData } from "./page";
import { RestorationPanel } from "./RestorationPanel";
import { RestorationStage } from "./RestorationStage";
import { WORDING } from "./subjects";

function receive(event: Event, data: DataTransfer | null): void {
  // A spreadsheet puts a picture of the cells beside their text.
  const text = isTyping(event.target) ? "" : (data?.getData("text/plain") ?? "");
  const file = /\n/.test(text.trim()) && event.type === "paste" ? undefined : data?.files[0];
  if (!file && text.trim() === "") return;
  event.preventDefault();
  if (file) void tryOwnData(file.name, () => readOriginal(file));
  else void tryOwnData("the pasted text", () => signalOf("Pasted", text));
}

function Header({ subject }: { subject: Subject }) {
  return (
    <header>
      <div className="row document">
        <h1>Fejér Lab</h1>
        <button
          className="outlined title"
          aria-haspopup="dialog"
          onClick={() => openDialog("gallery")}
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
            onClick={() => other !== subject && goToRealSize(other)}
          >
            {WORDING[other].name}
          </button>
        ))}
      </nav>
      <button className="outlined start-here" onClick={() => asNewEntry(returnPage)}>
        Back to the lab
      </button>
    </header>
  );
}

export default function RealSizePage() {
  const subject = useStore(restoration, ({ settings }) => settings.subject);
  const dataFile = useTour((tour) => tour.dataFile);
  useLayoutEffect(startPage, []);
  useEffect(() => {
    if (!dataFile) return;
    useTour.setState({ dataFile: null });
    void tryOwnData(dataFile.name, () => readOriginal(dataFile));
  }, [dataFile]);
  useEffect(() => void (document.title = `${WORDING[subject].title} · Fejér Lab`), [subject]);
  useWindowEvent("paste", (event) => receive(event, event.clipboardData));
  useWindowEvent("drop", (event) => receive(event, event.dataTransfer));
  useWindowEvent("dragover", (event) => event.preventDefault());
  return (
    <div className={`app real-size ${embedded ? "embedded" : "full"}`}>
      {!embedded && <Header subject={subject} />}
      <main>
        {embedded ? <h1 className="unseen">Fejér Lab</h1> : <RestorationPanel subject={subject} />}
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

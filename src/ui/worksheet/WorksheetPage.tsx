// A talk as a student works through it. The page is as high as its content, so that a frame can fit it.
import { useEffect, useMemo, useRef, useState } from "react";
import { useStore } from "zustand";
import type { Talk } from "../../problem/document";
import { createWorksheet, type Worksheet } from "../../state/worksheet";
import { titleOf, worksheetId } from "../../worksheets/handIn";
import { SIGNS } from "../../worksheets/marking";
import { Guard } from "../common/Guard";
import { Prose } from "../common/Tex";
import { askHostForState, fitFrameTo, reportToHost } from "../embed/host";
import { useLab, useRoute, useTalks } from "../lab";
import { ByHandBar } from "../player/ByHandBar";
import { Transport } from "../player/Player";
import { SceneSliders } from "../present/SceneSliders";
import { AnswerForm } from "../questions/AnswerForm";
import { Stage } from "../stage/Stage";
import { Iterated } from "../summary/Iterated";
import { Statement } from "../summary/Statement";
import { GivenData } from "./GivenData";
import { HandIn } from "./HandIn";
import { Marking } from "./Marking";
import "../present/present.css";
import "./worksheet.css";

function SceneButtons({ sheet }: { sheet: Worksheet }) {
  const { scene, work, judged } = useStore(sheet);
  return (
    <nav className="row wraps" aria-label="Scenes">
      {work.attempts.map((attempt, i) => {
        const status = (attempt.checked || attempt.reached) && judged.get(attempt)?.status;
        const [sign, word] = status && status !== "blank" ? SIGNS[status] : [];
        return (
          <button
            key={i}
            className="outlined"
            aria-label={`Scene ${i + 1}${word ? `, ${word}` : ""}`}
            aria-current={i === scene ? "step" : undefined}
            data-status={status}
            onClick={() => sheet.show(i)}
          >
            {i + 1} {sign}
          </button>
        );
      })}
    </nav>
  );
}

function Scene({ sheet }: { sheet: Worksheet }) {
  const { scene: index, work, judged, visited } = useStore(sheet);
  const { scenes } = sheet.talk;
  const { caption, question, snapshot } = scenes[index];
  const attempt = work.attempts[index];
  const isChanged = Object.keys(attempt.changes ?? {}).length > 0;
  const words = useRef<HTMLElement>(null);
  function go(by: 1 | -1) {
    sheet.show(index + by);
    // Reading goes on from the top of the new scene, also for a keyboard or a screen reader.
    words.current?.focus({ preventScroll: true });
    words.current?.closest(".worksheet")?.scrollIntoView({ block: "start" });
  }
  return (
    <main>
      <section ref={words} className="stack sheet-words" aria-label="Task" tabIndex={-1}>
        <h2 className="unseen">
          Scene {index + 1} of {scenes.length}
        </h2>
        <Statement />
        <GivenData />
        <Iterated />
        {caption && <Prose>{caption}</Prose>}
        {question?.prompt && (
          <div className="sheet-prompt">
            <Prose>{question.prompt}</Prose>
          </div>
        )}
      </section>
      <div className="sheet-stage">
        <Guard name="The stage">
          <Stage />
          <div className="sheet-controls">
            {snapshot.byHand.picking && <ByHandBar />}
            <SceneSliders key={index} />
            <Transport />
          </div>
        </Guard>
      </div>
      <div className="stack sheet-answer">
        {question && (
          <AnswerForm
            key={`${index} ${visited?.file}`}
            question={question}
            answer={attempt.answer}
            judgement={(attempt.checked && judged.get(attempt)) || null}
            onAnswer={sheet.setAnswer}
            onCheck={sheet.check}
          />
        )}
        {isChanged && (
          <p className="hint">
            {question?.kind === "number" && "The question is about the scene as it opened. "}
            <button className="link" onClick={sheet.resetScene}>
              Reset the scene
            </button>
          </p>
        )}
        {scenes.length > 1 && (
          <div className="row sheet-moves">
            <button className="outlined" disabled={index === 0} onClick={() => go(-1)}>
              Previous scene
            </button>
            <button
              className="outlined"
              disabled={index === scenes.length - 1}
              onClick={() => go(1)}
            >
              Next scene
            </button>
          </div>
        )}
      </div>
    </main>
  );
}

function Sheet({ talk }: { talk: Talk }) {
  const lab = useLab();
  const sheet = useMemo(() => createWorksheet(lab, talk, reportToHost), [lab, talk]);
  const [hostKeeps, setHostKeeps] = useState(false);
  const unsaved = useStore(sheet, (state) => state.unsaved);
  useEffect(() => {
    document.title = `${titleOf(talk)} · Fejér Lab`;
    const stops = [sheet.start(), askHostForState((state) => setHostKeeps(sheet.restore(state)))];
    return () => stops.forEach((stop) => stop());
  }, [sheet, talk]);
  return (
    <>
      <header>
        <h1>{titleOf(talk)}</h1>
        {talk.scenes.length > 1 && <SceneButtons sheet={sheet} />}
      </header>
      {unsaved && (
        <p className="warning" role="note">
          Your answers are not saved here, because {unsaved}.{" "}
          {hostKeeps
            ? "The course site is keeping them."
            : "A reload may lose them, so hand in before you leave."}
        </p>
      )}
      <Marking sheet={sheet}>
        {(markButton) => (
          <>
            <Scene sheet={sheet} />
            <HandIn sheet={sheet}>{markButton}</HandIn>
          </>
        )}
      </Marking>
    </>
  );
}

export default function WorksheetPage() {
  const lab = useLab();
  const talk = useTalks((talks) => talks.talk);
  const isOpen = useRoute(({ page }) => page === "worksheet");
  return (
    <div ref={fitFrameTo} className={`worksheet ${lab.worksheet === "embed" ? "embedded" : ""}`}>
      {isOpen ? (
        <Sheet key={worksheetId(talk)} talk={talk} />
      ) : (
        <p className="fault" role="alert">
          This link holds no worksheet. A worksheet is a talk whose scenes have questions, and Share
          gives its link.
        </p>
      )}
    </div>
  );
}

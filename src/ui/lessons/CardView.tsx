import { useCallback, useEffect, useMemo, useState, type ReactNode } from "react";
import { nameOf, type Place } from "../../content/lessons";
import { openingValues, turned } from "../../content/lessons/knobs";
import type { Values } from "../../content/lessons/types";
import type { LabDocument } from "../../problem/document";
import { late } from "../common/late";
import { MathText } from "../common/MathText";
import { useLab } from "../lab";
import { PredictionBox, TaskBox, type Standing } from "./Asking";
import { Linked } from "./Glossary";
import { KnobControls } from "./KnobControls";
import { LessonPicture } from "./LessonPicture";
import { OWN_STAGES } from "./ownStages";
import { TypedProblem } from "./TypedProblem";
import { useHeld } from "./useHeld";
import { useWriting } from "./useWriting";

const MethodEditor = late(() => import("../method/MethodEditor"));

/** A task is judged on release. What was said of it goes the moment that it stops being true. */
function useStanding(moved: boolean, met: boolean, held: boolean): Standing {
  const [judged, setJudged] = useState({ met: false, ever: false });
  if (!held && judged.met !== met) setJudged({ met, ever: judged.ever || met });
  if (judged.met && met) return "met";
  if (judged.ever) return "left";
  return moved && !held ? "missed" : "open";
}

interface Props {
  place: Place;
  /** The way on, given whether the card has been answered, and its problem as it stands. */
  footer(answered: boolean, document?: LabDocument): ReactNode;
}

export function CardView({ place, footer }: Props) {
  const lab = useLab();
  const card = place.lesson.cards[place.index];
  const { text, introduces, prediction, task, stage } = card;
  const [values, setValues] = useState(() => openingValues(card));
  const [answer, setAnswer] = useState<number | null>(null);
  const [held, holding] = useHeld();
  const { typed, method, fault, typing, write } = useWriting(card);
  const revealed = !prediction || answer !== null;
  const { worked, pictures, reading, success, pending } = useMemo(
    () => card.show(values, revealed, method),
    [card, values, revealed, method],
  );
  const moved =
    typed !== card.method ||
    Object.entries(card.knobs ?? {}).some(([name, { start }]) => values[name] !== start);
  const standing = useStanding(moved, !!success, held || typing || !!pending);
  const answered = task ? standing === "met" || standing === "left" : revealed;
  const name = nameOf(place);
  useEffect(() => {
    if (answered) lab.preferences.markDone(name);
  }, [lab, answered, name]);

  const report = useCallback(
    (changes: Partial<Values>) => setValues((old) => turned(card, old, changes)),
    [card],
  );
  const turn = (changes: Values) => (report(changes), turned(card, values, changes) !== values);
  const OwnStage = OWN_STAGES[stage ?? ""];

  return (
    <>
      <section className="lesson-stage" aria-label="Stage" {...holding}>
        {OwnStage && <OwnStage card={place.index} {...{ values, revealed, report }} />}
        {pictures.map((picture, i) => (
          <LessonPicture key={i} {...{ picture, turn }} />
        ))}
        {(reading || card.knobs) && (
          <div className="lesson-dials">
            {reading && (
              <p className="reading numbers" role="status" aria-label="Reading" aria-busy={held}>
                <MathText>{reading}</MathText>
              </p>
            )}
            <KnobControls {...{ card, values, turn }} />
          </div>
        )}
      </section>
      <section className="lesson-card" aria-label="Lesson" tabIndex={0}>
        {worked && <TypedProblem problem={worked.document.problem} />}
        <p>
          <Linked fresh={introduces}>{text}</Linked>
        </p>
        {method !== undefined && (
          <MethodEditor running={method} typed={typed ?? method} fault={fault} onType={write} />
        )}
        {prediction && <PredictionBox {...{ prediction, answer }} onAnswer={setAnswer} />}
        {task && (
          <TaskBox
            {...{ task, standing }}
            success={success || ""}
            onShow={() => (task.method ? write(task.method) : report(task.solution))}
          />
        )}
      </section>
      {footer(answered, worked?.document)}
    </>
  );
}

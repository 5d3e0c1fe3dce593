import { useId, useState, type ReactNode } from "react";
import { isLocal, readBaseAddress } from "../../formats/address";
import { counted } from "../../math/numerals";
import { slidersOf } from "../../methods/choose";
import { isWorksheet, talkOf } from "../../problem/document";
import { attempt, InputError } from "../../problem/inputError";
import { CheckList } from "../common/CheckList";
import { useLab, usePreferences } from "../lab";
import { CopyField } from "./CopyField";
import { QrCode } from "./QrCode";
import { documentShare, lessonShare, shareable } from "./sharing";
import { WorksheetShare } from "./WorksheetShare";

function PublicAddress({ typed, error }: { typed: string; error: string | null }) {
  const lab = useLab();
  const message = useId();
  const [unsaved, setUnsaved] = useState<string | null>(null);
  return (
    <div className="card stack">
      <p className={typed && !error ? "hint" : "warning"}>
        This page runs on your own computer, so others cannot open its address. If Fejér Lab is
        hosted somewhere, give that address and the links will use it.
      </p>
      <input
        className="entry text"
        aria-label="Public address"
        aria-invalid={!!error}
        aria-describedby={message}
        placeholder="https://example.org/fejer-lab/"
        value={typed}
        onChange={({ target }) => setUnsaved(lab.preferences.setPublicAddress(target.value))}
      />
      {(error || unsaved) && (
        <p id={message} className="error" role="alert">
          {error ?? `It cannot be remembered: ${unsaved}`}.
        </p>
      )}
    </div>
  );
}

interface TickProps {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}

const Tick = ({ checked, onChange, children }: TickProps) => (
  <label className="check">
    <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
    {children}
  </label>
);

export default function Share() {
  const lab = useLab();
  const [{ card, document }] = useState(() => shareable(lab));
  const here = new URL(location.href.replace(/[?#].*/, ""));
  const typed = usePreferences(({ publicAddress }) => publicAddress);
  const [controls, setControls] = useState(() => [
    ...slidersOf(document?.problem ?? {}).map(({ name }) => name),
    "handles",
  ]);
  const scenes = document?.scenes ?? [];
  const [ofLesson, setOfLesson] = useState(card !== null);
  const [ofTalk, setOfTalk] = useState(scenes.length > 0);
  const given = isLocal(here) && typed.trim() ? attempt(() => readBaseAddress(typed)) : here.href;
  const base = given instanceof InputError ? here.href : given;
  const { link, embedCode, offered } =
    document && !ofLesson
      ? documentShare(base, document, ofTalk, controls)
      : lessonShare(base, card ?? "");
  return (
    <div className="stack">
      {isLocal(here) && (
        <PublicAddress typed={typed} error={given instanceof InputError ? given.reason : null} />
      )}
      {document && isWorksheet(document) && <WorksheetShare base={base} talk={talkOf(document)} />}
      <h3>
        A link to{" "}
        {ofLesson
          ? "this step of the lesson"
          : `what is on screen${scenes.length > 0 ? `, with ${document?.talkName ? `the talk “${document.talkName}”` : "your scenes"}` : ""}`}
      </h3>
      {card !== null && document && (
        <Tick checked={ofLesson} onChange={setOfLesson}>
          Link to the lesson
        </Tick>
      )}
      <CopyField label="Link" text={link} />
      <QrCode text={link} />
      {scenes.length > 0 && (
        <Tick checked={ofTalk} onChange={setOfTalk}>
          Embed the whole talk: {counted(scenes.length, "scene")}
        </Tick>
      )}
      {ofLesson ? (
        <h3>Embed the lesson, from this step on</h3>
      ) : (
        <CheckList
          legend={
            <h3>
              Embed {ofTalk ? "the scenes and their sliders" : "the stage and the player"}, with
            </h3>
          }
          options={offered}
          chosen={controls}
          onChange={setControls}
        />
      )}
      <CopyField label="Embed code" text={embedCode} />
    </div>
  );
}

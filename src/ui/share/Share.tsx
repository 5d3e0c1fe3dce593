import { useEffect, useId, useState } from "react";
import { isLocal, readBaseAddress } from "../../formats/address";
import { writeLink } from "../../formats/link";
import { counted } from "../../math/numerals";
import { escapeXml } from "../../plot/svg";
import { attempt, InputError } from "../../problem/inputError";
import { EMBED_CONTROLS, TALK, type EmbedControl } from "../../state/embed";
import { cardOf, lessonFragment } from "../../state/route";
import { CheckList } from "../common/CheckList";
import { useLab, usePreferences, useRoute } from "../lab";
import { CopyField } from "./CopyField";
import { QrCode } from "./QrCode";

/** Each scene of a talk has its own sliders and panes. */
const TALK_CONTROLS: readonly EmbedControl[] = ["views", "handles"];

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

export default function Share() {
  const lab = useLab();
  const [document] = useState(() => lab.editor.getState().document);
  const lesson = useRoute(cardOf);
  const here = new URL(location.href.replace(/[?#].*/, ""));
  const typed = usePreferences(({ publicAddress }) => publicAddress);
  const [controls, setControls] = useState<EmbedControl[]>(["gamma", "mu", "lambda", "handles"]);
  const [ofLesson, setOfLesson] = useState(lesson !== null);
  const [ofTalk, setOfTalk] = useState(document.scenes.length > 0);
  useEffect(() => lab.notices.dismiss("scenes"), [lab]);
  const given = isLocal(here) && typed.trim() ? attempt(() => readBaseAddress(typed)) : here.href;
  const base = given instanceof InputError ? here.href : given;
  const link = base + (lesson && ofLesson ? lessonFragment(lesson) : writeLink(document));

  const { scenes } = document;
  const names = (Object.keys(EMBED_CONTROLS) as EmbedControl[]).filter(
    (name) => !ofTalk || TALK_CONTROLS.includes(name),
  );
  const asked = [...(ofTalk ? [TALK] : []), ...names.filter((name) => controls.includes(name))];
  // A talk leaves out whatever else was on screen.
  const shown = ofTalk ? { ...scenes[0].snapshot, scenes } : { ...document, scenes: [] };
  const source = `${base}${base.includes("?") ? "&" : "?"}embed=${asked}${writeLink(shown)}`;
  const height = ofTalk ? 760 : controls.includes("chart") ? 860 : 680;
  const snippet = `<iframe src="${escapeXml(source)}" title="${escapeXml(shown.problem.title || "Fejér Lab")}" width="100%" height="${height}" style="border:0;max-height:100vh" loading="lazy"${ofTalk ? ' allow="fullscreen"' : ""}></iframe>`;
  return (
    <div className="stack">
      {isLocal(here) && (
        <PublicAddress typed={typed} error={given instanceof InputError ? given.reason : null} />
      )}
      <h3>
        A link to{" "}
        {lesson && ofLesson
          ? "this step of the lesson"
          : `what is on screen${document.scenes.length > 0 ? ", with your scenes" : ""}`}
      </h3>
      {lesson && (
        <label className="check">
          <input
            type="checkbox"
            checked={ofLesson}
            onChange={({ target }) => setOfLesson(target.checked)}
          />
          Link to the lesson
        </label>
      )}
      <CopyField label="Link" text={link} />
      <QrCode text={link} />
      {scenes.length > 0 && (
        <label className="check">
          <input
            type="checkbox"
            checked={ofTalk}
            onChange={({ target }) => setOfTalk(target.checked)}
          />
          Embed the whole talk: {counted(scenes.length, "scene")}
        </label>
      )}
      <CheckList
        legend={
          <h3>
            Embed {ofTalk ? "the scenes and their sliders" : "the stage and the player"}, with
          </h3>
        }
        options={names.map((name) => [name, EMBED_CONTROLS[name]])}
        chosen={controls}
        onChange={setControls}
      />
      <CopyField label="Embed code" text={snippet} />
    </div>
  );
}

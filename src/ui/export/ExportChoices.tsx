import { useEffect, useMemo, useRef, useState } from "react";
import { sameValue } from "../../formats/writeDocument";
import { counted, numeral } from "../../math/numerals";
import { FORMATS, type FormatName, type Scale } from "../../plot/export/formats";
import { LEAST_TYPE } from "../../plot/export/pixelMarks";
import type { Sheet } from "../../plot/export/sheet";
import { tikzFile } from "../../plot/export/tikz";
import { spoken } from "../../plot/markup";
import { snapshotOf } from "../../problem/document";
import type { LiveMoment } from "../../state/moments";
import { paneChoices } from "../../state/rooms";
import { stagePanes } from "../../state/scenes";
import { useLab, useMoment } from "../lab";
import { pixelsOf, pngBlob, svgBlob, textBlob } from "./files";
import { FilmChoices } from "./FilmChoices";
import { stepsHandout, talkHandout } from "./handouts";
import { onePageOrders } from "./onePage";
import { RunNames } from "./RunNames";
import { TableChoices } from "./TableChoices";
import { useMaking, type Order } from "./useMaking";
import { usePreview } from "./usePreview";
import "./export.css";

const ALL = "all";
const SCENES = "scenes";
/** In characters. More would leave a slide no room for its picture. */
const LONGEST = { title: 600, caption: 4000 };

function sizeWords(sheet: Sheet, { svg, png }: Scale): string {
  const { width, height } = pixelsOf(sheet, png);
  const pixels = `The PNG is ${width} × ${height}.`;
  if (svg === null) return pixels;
  const [across, down] = [sheet.width, sheet.height].map((side) =>
    numeral((side * svg * 2.54) / 72, 3),
  );
  return `${across} × ${down} cm, with type of ${Math.floor(LEAST_TYPE * svg)} pt or more. ${pixels}`;
}

function Choices({ moment }: { moment: LiveMoment }) {
  const lab = useLab();
  const [{ scenes, talkName }] = useState(lab.router.ownDocument);
  const [onStage] = useState(() => stagePanes(moment));
  const [pane, setPane] = useState(lab.screen.getState().dialogPane ?? onStage[0]);
  const [size, setSize] = useState<FormatName>("screen");
  const [title, setTitle] = useState(moment.problem.title);
  const [caption, setCaption] = useState(() => {
    const shown = snapshotOf(lab.editor.getState().document);
    return scenes.find(({ snapshot }) => sameValue(snapshot, shown))?.caption ?? "";
  });
  const [names, setNames] = useState({});
  const [headed, setHeaded] = useState(true);
  const [handout, setHandout] = useState(scenes.length > 0 ? SCENES : "6");
  const panes = useMemo(() => (pane === ALL ? onStage : [pane]), [pane, onStage]);
  const composition = useMemo(
    () => ({ panes, format: FORMATS[size], title, caption, names, headed }),
    [panes, size, title, caption, names, headed],
  );
  const { fixed, sheet, address, failure, outdated } = usePreview(composition, moment);
  const { start, stop, progress, outcome } = useMaking(title || moment.problem.title);
  const { scale } = composition.format;

  // The pressed button is disabled while it works, and gets the focus back from Stop.
  const pressed = useRef<HTMLElement>(null);
  const working = progress !== null;
  useEffect(() => {
    if (!working) pressed.current?.focus();
  }, [working]);

  const offer = (order: Order, possible = true) => (
    <button
      key={order.name}
      className="outlined"
      disabled={!possible}
      onClick={({ currentTarget }) => {
        pressed.current = currentTarget;
        void start(order);
      }}
    >
      {order.name}
    </button>
  );
  const picture = (name: string, extension: string, make: (sheet: Sheet) => Blob | Promise<Blob>) =>
    offer({ name, extension, make: () => make(sheet as Sheet) }, !!sheet && !outdated);
  const handoutOrder: Order = {
    name: "Handout",
    extension: "html",
    lengthy: true,
    make: async (job, report) =>
      textBlob(
        await (handout === SCENES
          ? talkHandout(
              lab,
              title === moment.problem.title ? (talkName ?? title) : title,
              scenes,
              job,
              report,
            )
          : stepsHandout(title, moment, Number(handout), job)),
        "text/html",
      ),
  };
  const omitted = sheet?.parts.find(({ drawing }) => drawing.formulas?.omitted)?.drawing.formulas
    ?.omitted;
  const shown = progress?.picture ?? address;

  return (
    <div className="export">
      <div className="export-result">
        <div className="sheet" aria-busy={outdated}>
          {shown && <img src={shown} alt="Preview" />}
          {failure && (
            <p className="error" role="alert">
              The picture could not be made: {failure}.
            </p>
          )}
          {outdated && (
            <p className="drawing">
              {!fixed && panes.includes("map") ? "Computing the map…" : "Drawing…"}
            </p>
          )}
        </div>
        {progress ? (
          <div className="row making">
            <progress aria-label={`Making: ${progress.name}`} value={progress.done || undefined} />
            <span className="numbers">
              {progress.done > 0 && `${Math.floor(100 * progress.done)}%`}
            </span>
            <button className="primary" autoFocus onClick={stop}>
              Stop
            </button>
          </div>
        ) : (
          <div className="making hint">
            {sheet && (
              <span role="note" aria-label="Measures">
                {sizeWords(sheet, scale)}{" "}
              </span>
            )}
            {omitted && `${omitted} do not fit at this size, and are left out. `}
            <span
              key={String(outcome.failed)}
              role={outcome.failed ? "alert" : "status"}
              className={outcome.failed ? "error" : "outcome"}
            >
              {outcome.text}
            </span>
          </div>
        )}
      </div>
      <fieldset className="stack" disabled={working}>
        <div className="export-fields">
          <label htmlFor="export-pane">Pane</label>
          <select id="export-pane" value={pane} onChange={({ target }) => setPane(target.value)}>
            {onStage.length > 1 && <option value={ALL}>All on the stage</option>}
            {paneChoices(moment).map((choice) => (
              <option key={choice.id} value={choice.id}>
                {spoken(choice.title)}
              </option>
            ))}
          </select>
          <label htmlFor="export-size">Size</label>
          <select
            id="export-size"
            value={size}
            onChange={({ target }) => setSize(target.value as FormatName)}
          >
            {Object.entries(FORMATS).map(([value, { name }]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
          </select>
          <label htmlFor="export-title">Title</label>
          <input
            id="export-title"
            className="entry text"
            placeholder="None. It takes TeX, as in $\gamma_n = 1/n$"
            maxLength={LONGEST.title}
            value={title}
            onChange={({ target }) => setTitle(target.value)}
          />
          <label htmlFor="export-caption">Caption</label>
          <textarea
            id="export-caption"
            className="entry text"
            rows={caption ? 3 : 1}
            placeholder="None. It takes TeX and Markdown"
            maxLength={LONGEST.caption}
            value={caption}
            onChange={({ target }) => setCaption(target.value)}
          />
          <RunNames {...{ moment, names }} onChange={setNames} />
          <label className="check">
            <input type="checkbox" checked={headed} onChange={() => setHeaded(!headed)} />A heading
            over each pane
          </label>
        </div>
        <h3>A picture</h3>
        <div className="row wraps">
          {picture("SVG", "svg", (made) => svgBlob(made, scale))}
          {picture("PNG", "png", (made) => pngBlob(made, scale))}
          {picture("TikZ", "tex", (made) =>
            textBlob(tikzFile(made, scale.tikz), "application/x-tex"),
          )}
        </div>
        <h3>An animation</h3>
        <FilmChoices {...{ composition, moment, offer }} fixed={failure ? undefined : fixed} />
        <h3>A page to print</h3>
        <div className="row wraps">
          <select
            aria-label="In the handout"
            value={handout}
            onChange={({ target }) => setHandout(target.value)}
          >
            {scenes.length > 0 && (
              <option value={SCENES}>The talk’s {counted(scenes.length, "scene")}</option>
            )}
            {[3, 6, 12, 24].map((option) => (
              <option key={option} value={option}>
                First {option} steps
              </option>
            ))}
          </select>
          {offer(handoutOrder)}
        </div>
        {scenes.length > 0 && (
          <>
            <h3>A page that runs without the site</h3>
            <div className="row wraps">
              {onePageOrders({ name: talkName ?? "", scenes }).map((order) => offer(order))}
            </div>
            <p className="hint">Whoever has the file can read the scenes’ notes and answers.</p>
          </>
        )}
        <h3>The numbers</h3>
        <TableChoices {...{ moment, offer }} />
      </fieldset>
    </div>
  );
}

export default function ExportChoices() {
  const lab = useLab();
  const moment = useMoment();
  useEffect(() => lab.player.pause(), [lab]);
  return moment && <Choices key={moment.opened} moment={moment} />;
}

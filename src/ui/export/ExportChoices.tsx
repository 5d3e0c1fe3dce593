import { useState } from "react";
import { documentText } from "../../formats/documentText";
import { sheetOf } from "../../plot/export/sheet";
import { tikzFile } from "../../plot/export/tikz";
import { spoken } from "../../plot/markup";
import { statementOf } from "../../problem/statement";
import { runCsv } from "../../solver/runTable";
import { useCompiler } from "../../state/compiler";
import { useMoment } from "../../state/following";
import type { LiveMoment } from "../../state/moment";
import { useLab } from "../../state/store";
import { analyst } from "../../state/workers";
import { mathMl } from "../common/typeset";
import { placedFigures } from "../stage/onScreen";
import { typedLines } from "../summary/typedTex";
import { download, FONT_FACES, PNG_SCALE, pngBlob, svgBlob } from "./files";

const ALL = "all";
const text = (content: string, type: string) =>
  new Blob([content], { type: `${type};charset=utf-8` });

async function handout(moment: LiveMoment, steps: number): Promise<Blob> {
  const typed = useCompiler.getState().language?.interpretationOf(moment.problem);
  const { primal, definitions } = statementOf(moment.problem);
  const statement = (typed ? typedLines(typed) : [...primal, ...definitions]).map(mathMl).join(" ");
  const plain = { ...moment, system: undefined };
  const page = await analyst.ask((remote) => remote.handout(plain, steps, statement, FONT_FACES));
  if (page === null) throw new Error("the solver stopped");
  return text(page, "text/html");
}

export default function ExportChoices() {
  const moment = useMoment();
  const [stills] = useState(placedFigures);
  const [which, setWhich] = useState(stills[0]?.figure.id ?? ALL);
  const [steps, setSteps] = useState(6);
  const [failure, setFailure] = useState("");
  if (!moment) return null;
  const { title } = moment.problem;
  const sheet = () =>
    sheetOf(
      title,
      stills.filter(({ figure }) => which === ALL || figure.id === which),
    );

  const offer = (name: string, extension: string, make: () => Blob | Promise<Blob>) => (
    <button
      className="outlined"
      onClick={async () => {
        try {
          download(await make(), title, extension);
          setFailure("");
        } catch (error) {
          setFailure(
            `${name} could not be made: ${error instanceof Error ? error.message : error}.`,
          );
        }
      }}
    >
      {name}
    </button>
  );

  return (
    <div className="stack">
      <h3>The figure, as it is on screen</h3>
      {stills.length === 0 && <p>There is no figure on the stage. Choose one under a pane’s ▾.</p>}
      <div className="row wraps" hidden={stills.length === 0}>
        {stills.length > 0 && (
          <select
            aria-label="Figure"
            value={which}
            onChange={({ target }) => setWhich(target.value)}
          >
            {stills.map(({ figure }) => (
              <option key={figure.id} value={figure.id}>
                {spoken(figure.title)}
              </option>
            ))}
            {stills.length > 1 && <option value={ALL}>All of them</option>}
          </select>
        )}
        {offer("SVG", "svg", () => svgBlob(sheet()))}
        {offer("PNG", "png", () => pngBlob(sheet()))}
        {offer("TikZ", "tex", () => text(tikzFile(sheet()), "application/x-tex"))}
      </div>
      <p className="hint">
        Always in the light colours. The PNG has {PNG_SCALE} times the size; the TikZ file compiles
        with pdflatex. The chart and the map cannot be exported.
      </p>
      <h3>The steps</h3>
      <div className="row wraps">
        <select
          aria-label="Steps in the handout"
          value={steps}
          onChange={({ target }) => setSteps(Number(target.value))}
        >
          {[3, 6, 12, 24].map((option) => (
            <option key={option} value={option}>
              First {option} steps
            </option>
          ))}
        </select>
        {offer("Handout", "html", () => handout(moment, steps))}
      </div>
      <p className="hint">A page to open and print, with each step's figure and explanation.</p>
      <h3>The numbers</h3>
      <div className="row wraps">
        {offer("Run as CSV", "csv", () => text(runCsv(moment.run), "text/csv"))}
        {offer("Problem as JSON", "json", () =>
          text(documentText(useLab.getState().document), "application/json"),
        )}
      </div>
      {failure && (
        <p className="error" role="alert">
          {failure}
        </p>
      )}
    </div>
  );
}

import { WORKSHEETS } from "../../content/worksheets";
import { readDocument } from "../../formats/readDocument";
import { goToDocument } from "../../state/navigation";
import { useLab } from "../lab";

/** A sample opens in Scenes, from where it can be tried, changed and shared. */
export function WorksheetGroup() {
  const lab = useLab();
  function open(file: unknown) {
    goToDocument(lab, readDocument(file));
    lab.screen.openDialog("scenes");
  }
  return (
    <section aria-label="Worksheets" className="stack">
      <h3>Worksheets</h3>
      <div className="examples">
        {WORKSHEETS.map(({ file, notice }) => (
          <button key={file.talkName} className="outlined lesson-choice" onClick={() => open(file)}>
            <span>
              <strong>{file.talkName}</strong> <span className="hint">{notice}</span>
            </span>
          </button>
        ))}
      </div>
    </section>
  );
}

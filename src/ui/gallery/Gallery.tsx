import { useEffect, useState } from "react";
import { EXAMPLE_GROUPS, EXAMPLES, type Example } from "../../content/examples";
import { readDocument } from "../../formats/readDocument";
import type { Drawing } from "../../plot/drawing";
import { goToExample, goToTalk } from "../../state/navigation";
import { openFile, startNewProblem } from "../../state/opening";
import { useRoomyHeader } from "../common/layout";
import { MathText } from "../common/MathText";
import { Thumbnail } from "../common/SvgNodes";
import { useLab } from "../lab";
import { RealSizeGroup } from "./RealSizeGroup";
import { RecentList } from "./RecentList";
import { SavedProblems } from "./SavedProblems";
import { TalkList } from "./TalkList";
import { WorksheetGroup } from "./WorksheetGroup";

/** A worker draws the thumbnails, one after another. */
function useThumbnails(): ReadonlyMap<Example, Drawing> {
  const lab = useLab();
  const drawn = lab.screen.thumbnails;
  const [thumbnails, setThumbnails] = useState(() => new Map(drawn));
  useEffect(() => {
    const next = EXAMPLES.find((example) => !thumbnails.has(example));
    if (!next) return;
    let open = true;
    void lab.workers.analyst
      .ask((remote) => remote.thumbnail(readDocument(next.file)))
      .then((drawing) => {
        if (drawing) drawn.set(next, drawing);
        if (drawing && open) setThumbnails(new Map(drawn));
      });
    return () => void (open = false);
  }, [lab, thumbnails, drawn]);
  return thumbnails;
}

function ExampleCard({ example, drawing }: { example: Example; drawing?: Drawing }) {
  const lab = useLab();
  const open = () => {
    goToExample(lab, readDocument(example.file));
    lab.screen.closeDialog();
  };
  return (
    <button className="outlined example" onClick={open}>
      {drawing ? <Thumbnail drawing={drawing} /> : <span className="thumbnail" aria-busy />}
      <span>
        <strong>{example.title}</strong>{" "}
        <span className="hint">
          <MathText>{example.notice}</MathText>
        </span>
      </span>
    </button>
  );
}

export default function Gallery() {
  const lab = useLab();
  const thumbnails = useThumbnails();
  const roomyHeader = useRoomyHeader();
  return (
    <div className="stack">
      <SavedProblems>
        <button
          className="primary"
          onClick={() => {
            startNewProblem(lab);
            lab.screen.closeDialog();
          }}
        >
          New problem
        </button>
        <label className="button outlined">
          Open a file…
          <input
            type="file"
            className="unseen"
            onChange={({ target }) => {
              const [file] = target.files ?? [];
              if (file) void openFile(lab, file).then(lab.screen.closeDialog);
            }}
          />
        </label>
        {roomyHeader ? (
          <span className="hint">or drop or paste one anywhere</span>
        ) : (
          <>
            <button className="outlined" onClick={() => lab.screen.openDialog("scenes")}>
              Scenes
            </button>
            <button className="outlined" onClick={() => lab.screen.openDialog("export")}>
              Export
            </button>
          </>
        )}
      </SavedProblems>
      <TalkList onOpen={(key) => goToTalk(lab, key)} />
      <RecentList />
      {EXAMPLE_GROUPS.map((group) => (
        <section key={group} aria-label={group} className="stack">
          <h3>{group}</h3>
          <div className="examples">
            {EXAMPLES.filter((example) => example.group === group).map((example) => (
              <ExampleCard key={example.id} example={example} drawing={thumbnails.get(example)} />
            ))}
          </div>
        </section>
      ))}
      <WorksheetGroup />
      <RealSizeGroup />
    </div>
  );
}

import type { Rewording } from "../../../syntax/tree";
import { useLab } from "../../lab";

/** A button for each reading of a refused text, which rewrites the text to say just that. */
export function Rewordings({ rewordings }: { rewordings: readonly Rewording[] }) {
  const lab = useLab();
  if (rewordings.length === 0) return null;
  return (
    <div className="rewordings" role="group" aria-label="What was meant">
      {rewordings.map(({ meaning, excerpt, text }) => (
        <button key={meaning} onClick={() => lab.textDraft.submit(text)}>
          <span>Read as {meaning}</span> <code>{excerpt}</code>
        </button>
      ))}
    </div>
  );
}

import type { Talk } from "../../problem/document";
import { CopyField } from "./CopyField";
import { worksheetShare } from "./sharing";

export const PRACTICE_ONLY =
  "A worksheet's link holds its answers, and anyone can read them. Use it for practice, not for exams.";

export function WorksheetShare({ base, talk }: { base: string; talk: Talk }) {
  const { link, embedCode } = worksheetShare(base, talk);
  return (
    <section className="card stack" aria-label="Worksheet">
      <h3>For your students: the talk as a worksheet</h3>
      <p className="warning">{PRACTICE_ONLY}</p>
      <CopyField label="Worksheet's address" text={link} />
      <CopyField label="Worksheet's frame" text={embedCode} />
      <p className="hint">
        Keep this address. To mark, open it and drop the students' files on it.
      </p>
    </section>
  );
}

import { writeDocument } from "../../formats/writeDocument";
import type { LabDocument } from "../../problem/document";
import { goToDocument, leaveLesson } from "../../state/navigation";
import { firstDocument } from "../../state/store";
import { ownDocument } from "../../state/tour";

/** Looking around in the problem that the lab starts with does not make it one's own. */
function hasOwnWork(): boolean {
  const first = firstDocument();
  const [own, untouched] = [ownDocument(), first].map((document) =>
    JSON.stringify(writeDocument({ ...document, view: first.view })),
  );
  return own !== untouched;
}

/** Leaves the course for the person's own problem, or else for one that the course has taught. */
export const finishCourse = (familiar?: LabDocument): void =>
  familiar && !hasOwnWork() ? goToDocument(familiar) : leaveLesson();

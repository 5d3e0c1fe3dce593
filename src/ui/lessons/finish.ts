import { writeDocument } from "../../formats/writeDocument";
import type { LabDocument } from "../../problem/document";
import { firstDocument } from "../../state/editor";
import type { Lab } from "../../state/lab";
import { backToLab, goToDocument } from "../../state/navigation";

/** Looking around in the problem that the lab starts with does not make it one's own. */
function hasOwnWork(lab: Lab): boolean {
  const first = firstDocument();
  const [own, untouched] = [lab.router.ownDocument(), first].map((document) =>
    JSON.stringify(writeDocument({ ...document, view: first.view })),
  );
  return own !== untouched;
}

/** Leaves the course for the person's own problem, or else for one that the course has taught. */
export function finishCourse(lab: Lab, familiar?: LabDocument): void {
  lab.preferences.setBookmark("");
  if (familiar && !hasOwnWork(lab)) goToDocument(lab, familiar);
  else backToLab(lab);
}

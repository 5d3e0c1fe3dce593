import { PaneFrame, type PanePlace } from "../stage/PaneFrame";
import { DualAndZ, Statement } from "./Statement";

export function StatementPane(place: PanePlace) {
  return (
    <PaneFrame {...place} title="The problem, typeset" remark="">
      <Statement>
        <DualAndZ />
      </Statement>
    </PaneFrame>
  );
}

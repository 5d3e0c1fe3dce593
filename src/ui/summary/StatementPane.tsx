import { PaneFrame, type PanePlace } from "../stage/PaneFrame";
import { DualAndZ, Statement } from "./Statement";

export default function StatementPane(place: PanePlace) {
  return (
    <PaneFrame {...place} title="The problem, typeset" remark="">
      <Statement>
        <DualAndZ />
      </Statement>
    </PaneFrame>
  );
}

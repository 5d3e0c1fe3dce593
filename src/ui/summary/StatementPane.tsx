import { PaneFrame, type PanePlace } from "../stage/PaneFrame";
import { Iterated } from "./Iterated";
import { DualAndZ, Statement } from "./Statement";

export default function StatementPane(place: PanePlace) {
  return (
    <PaneFrame {...place} title="The problem, typeset" remark="">
      <Statement>
        <Iterated />
        <DualAndZ />
      </Statement>
    </PaneFrame>
  );
}

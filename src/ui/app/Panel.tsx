import { Activity, memo, useState, type ComponentType } from "react";
import type { Room } from "../../problem/document";
import { useRoom } from "../../state/arranging";
import { deferred } from "../common/deferred";
import { StepsPanel } from "../steps/StepsPanel";

const PANELS: Record<Room, ComponentType> = {
  problem: deferred(() => import("../problem/ProblemPanel")),
  steps: StepsPanel,
  parameters: deferred(() => import("../parameters/ParametersPanel")),
};

/** The open room's panel. Those of rooms visited before keep what was typed, and do no work. */
export default memo(function Panel({ hidden }: { hidden: boolean }) {
  const open = useRoom();
  const [visited, setVisited] = useState([open]);
  if (!visited.includes(open)) setVisited([...visited, open]);
  return visited.map((room) => {
    const Content = PANELS[room];
    return (
      <Activity key={room} mode={room === open && !hidden ? "visible" : "hidden"}>
        <aside aria-label="Panel">
          <Content />
        </aside>
      </Activity>
    );
  });
});

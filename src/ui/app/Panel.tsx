import { Activity, memo, useState, type ComponentType } from "react";
import type { Room } from "../../problem/document";
import { late } from "../common/late";
import { useRoom } from "../lab";
import { StepsPanel } from "../steps/StepsPanel";

const PANELS: Record<Room, ComponentType> = {
  problem: late(() => import("../problem/ProblemPanel")),
  steps: StepsPanel,
  parameters: late(() => import("../parameters/ParametersPanel")),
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

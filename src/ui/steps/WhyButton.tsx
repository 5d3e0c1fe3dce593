import { isOnStage, phaseOf, type Moment } from "../../figures/figure";
import { planOf } from "../../figures/method/plan";
import { toggleProof } from "../../state/arranging";
import { useLab } from "../lab";

/** Each proof, with the part of the step that it is about. */
const PROOFS = [
  { id: "why", part: 2, hint: "Show why the half-space holds Z" },
  { id: "triangle", part: 4, hint: "Show why the step comes closer to Z" },
] as const;

/** Brings the pane that proves what the current phase claims, if it claims anything. */
export function WhyButton({ moment }: { moment: Moment }) {
  const lab = useLab();
  // The triangle is a reason only where the step is a projection.
  const projects = planOf(moment.run)?.projectsIterate ?? true;
  const proof = PROOFS.find(
    ({ id, part }) => phaseOf(moment, part) === moment.view.phase && (projects || id === "why"),
  );
  if (!proof) return null;
  return (
    <button
      className="why"
      title={proof.hint}
      aria-pressed={isOnStage(moment, proof.id)}
      onClick={() => {
        toggleProof(lab, proof.id);
        // On a phone the stage is far above this button.
        document.querySelector(".stage")?.scrollIntoView({ block: "nearest" });
      }}
    >
      Why?
    </button>
  );
}

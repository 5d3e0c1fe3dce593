import { MathText } from "../common/MathText";
import { useLab } from "../lab";

const SIGNS = { holds: "✓", broken: "✗", void: "–", unknown: "?" };
const SPOKEN = { holds: "holds", broken: "broken", void: "does not apply", unknown: "not known" };

export interface Checked {
  verdict: keyof typeof SIGNS;
  /** This and `detail` are in the page's markup. */
  claim: string;
  detail?: string;
  /** The step that breaks it. */
  n?: number;
}

/** Claims about the run, each with its verdict. */
export function CheckedLines({
  lines,
  unlinked,
}: {
  lines: readonly Checked[];
  unlinked?: boolean;
}) {
  const lab = useLab();
  return lines.map(({ verdict, claim, detail, n }, i) => (
    <li key={i} className={verdict}>
      <span className="sign" role="img" aria-label={SPOKEN[verdict]}>
        {SIGNS[verdict]}
      </span>
      <span>
        <MathText unlinked={unlinked}>{claim}</MathText>
        {(detail || n !== undefined) && (
          <span className="hint">
            {" "}
            <MathText unlinked={unlinked}>{detail ?? ""}</MathText>{" "}
            {n !== undefined && (
              <button className="link" onClick={() => lab.player.goTo(n)}>
                See step {n}
              </button>
            )}
          </span>
        )}
      </span>
    </li>
  ));
}

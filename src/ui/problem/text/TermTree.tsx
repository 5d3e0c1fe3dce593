import type { Branch } from "../../../language";
import { Tex } from "../../common/Tex";

function Part({ branch: { tex, curvature, parts } }: { branch: Branch }) {
  return (
    <li>
      <div className="row">
        <span className="term">
          <Tex own>{tex}</Tex>
        </span>
        <span className="curvature">{curvature}</span>
      </div>
      {parts.length > 0 && (
        <ul>
          {parts.map((part, k) => (
            <Part key={k} branch={part} />
          ))}
        </ul>
      )}
    </li>
  );
}

/** A term's parts, one within another, each marked convex, concave or affine. */
export const TermTree = ({ label, root }: { label: string; root: Branch }) => (
  <ul className="term-tree" aria-label={`Parts of ${label}`}>
    <Part branch={root} />
  </ul>
);

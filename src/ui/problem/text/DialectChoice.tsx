import { DIALECTS, type Dialect } from "../../../problem/source";
import { useLab } from "../../lab";

/** Each follows the words “Read as”. */
const NAMES: Record<Dialect, string> = {
  paper: "on paper",
  lp: "an LP file",
  python: "Python",
  matlab: "MATLAB",
};

/** Says how the text was read. An unseen list over the words lets the person choose otherwise. */
export function DialectChoice({ text, dialect }: { text: string; dialect: Dialect }) {
  const lab = useLab();
  return (
    <div className="dialect-choice">
      <h2>Read as {NAMES[dialect]}</h2>
      <select
        aria-label="Dialect"
        title="Read the text in another notation"
        value={dialect}
        onChange={({ target }) => lab.textDraft.submit(text, target.value as Dialect)}
      >
        {DIALECTS.map((option) => (
          <option key={option} value={option}>
            Read as {NAMES[option]}
          </option>
        ))}
      </select>
    </div>
  );
}

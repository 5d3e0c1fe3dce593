import { plainName } from "../../language";
import { ownNumeral } from "../../math/numerals";
import { sourceMapOf } from "../../problem/source";
import { numbersOf } from "../../state/wantedMap";
import { useEditor } from "../lab";

/** A typed statement names its data without their values, and a student has no editor to look in. */
export function GivenData() {
  const problem = useEditor(({ document }) => document.problem);
  const text = sourceMapOf(problem) && problem.source?.text;
  const numbers = numbersOf(problem).map(
    ({ name, value }) => `${plainName(name)} = ${ownNumeral(value)}`,
  );
  if (!text || !/(?<![<>=!])=(?![<>=])/.test(text)) return null;
  return (
    <details className="minor sheet-data">
      <summary>{numbers.length > 0 ? `where ${numbers.join(", ")}` : "The problem's text"}</summary>
      <pre>{text}</pre>
    </details>
  );
}

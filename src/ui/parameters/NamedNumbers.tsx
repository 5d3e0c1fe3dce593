import { numeral } from "../../math/numerals";
import { numbersOf } from "../../state/wantedMap";
import { Section } from "../common/Section";
import { useEditor } from "../lab";
import { NumberSliders } from "../problem/text/NumberSliders";
import { numberName } from "./mapWords";

/** So many values fit the folded line. */
const SHOWN = 2;

/** A cell of the map can change these, so their values are in sight. */
export function NamedNumbers() {
  const problem = useEditor(({ document }) => document.problem);
  const numbers = numbersOf(problem);
  if (numbers.length === 0) return null;
  const values = numbers
    .slice(0, SHOWN)
    .map(({ name, value }) => `${numberName(name, problem)} = ${numeral(value)}`);
  return (
    <Section
      title="The text's numbers"
      summary={[...values, ...(numbers.length > SHOWN ? ["…"] : [])].join(", ")}
    >
      <NumberSliders numbers={numbers} />
    </Section>
  );
}

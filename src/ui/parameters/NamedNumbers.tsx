import { plainName } from "../../language";
import { numeral } from "../../math/numerals";
import { numbersOf } from "../../state/wantedMap";
import { Section } from "../common/Section";
import { useEditor } from "../lab";
import { NumberSliders } from "../problem/text/NumberSliders";

/** So many values fit the folded line. */
const SHOWN = 2;

/** A cell of the map can change these, so their values are in sight. */
export function NamedNumbers() {
  const numbers = numbersOf(useEditor(({ document }) => document.problem));

  if (numbers.length === 0) return null;
  const values = numbers
    .slice(0, SHOWN)
    .map(({ name, value }) => `${plainName(name)} = ${numeral(value)}`);
  return (
    <Section
      title="The text's numbers"
      summary={[...values, ...(numbers.length > SHOWN ? ["…"] : [])].join(", ")}
    >
      <NumberSliders numbers={numbers} />
    </Section>
  );
}

import { numeral } from "../../math/numerals";
import { useCompiler } from "../../state/compiler";
import { useLab } from "../../state/store";
import { NumberSliders, useNamedNumbers } from "../common/namedNumbers";
import { Section } from "../common/Section";

/** So many values fit the folded line. */
const SHOWN = 2;

/** A cell of the map can change these, so their values are in sight. */
export function NamedNumbers() {
  const numbers = useNamedNumbers(useLab(({ document }) => document.problem));
  const language = useCompiler((compiler) => compiler.language);
  if (!language || numbers.length === 0) return null;
  const values = numbers
    .slice(0, SHOWN)
    .map(({ name, value }) => `${language.plainName(name)} = ${numeral(value)}`);
  return (
    <Section
      title="The text's numbers"
      summary={[...values, ...(numbers.length > SHOWN ? ["…"] : [])].join(", ")}
    >
      <NumberSliders numbers={numbers} />
    </Section>
  );
}

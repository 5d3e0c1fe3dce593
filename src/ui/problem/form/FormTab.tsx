import { sourceMapOf } from "../../../problem/source";
import { useEditor } from "../../lab";
import { BlockStatement } from "../BlockStatement";
import { ProblemForm } from "./ProblemForm";

export function FormTab() {
  const typed = useEditor(({ document }) => sourceMapOf(document.problem) !== null);
  return (
    <>
      <BlockStatement />
      {typed && (
        <p className="hint">
          These blocks were made from the text. They state it as a minimisation without its constant
          term, and may be scaled. If you change them, the text is kept as it is.
        </p>
      )}
      <ProblemForm />
    </>
  );
}

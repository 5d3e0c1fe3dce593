import type { Cells } from "../../../language/matrixText";
import { addBlock, resizeBlock, setProblem } from "../../../problem/edit";
import { attempt, InputError } from "../../../problem/inputError";
import { LIMITS } from "../../../problem/limits";
import { blockCoordinates, dimension, type Block } from "../../../problem/problem";
import { readInteger, readMatrix, readSigned, readVector } from "../../../problem/values";
import { MathText } from "../../common/MathText";
import { MatrixInput, VectorInput } from "../../fields/grids";
import { Message, TextInput } from "../../fields/inputs";
import { useDraft } from "../../fields/useDraft";
import { useEditor, useLab } from "../../lab";
import { BlockCard } from "./BlockCard";

const cutsOf = (blocks: readonly Block[]) =>
  blocks.slice(1).map((_, i) => blockCoordinates(blocks, i + 1)[0]);

function Coupling({ A, B }: Record<"A" | "B", readonly Block[]>) {
  const lab = useLab();
  const L = useEditor(({ document }) => document.problem.L);
  const draft = useDraft(L, {
    read: (raw) => readMatrix(raw, [], dimension(B), dimension(A)),
    edit: (next) => setProblem({ L: next }),
  });

  /** With one block on each side, a pasted matrix of another size sets the dimensions too. */
  function resize(cells: Cells): string | null {
    const [q, p] = [cells.length, cells[0].length];
    const fits = (blocks: readonly Block[], dim: number) =>
      dimension(blocks) === dim || (blocks.length === 1 && dim <= LIMITS.dim);
    if (!fits(A, p) || !fits(B, q))
      return `it is ${q} × ${p}, and the blocks make L ${dimension(B)} × ${dimension(A)}; a block has at most ${LIMITS.dim} coordinates`;
    const pasted = attempt(() => readMatrix(cells, [], q, p));
    if (pasted instanceof InputError) return pasted.reason;
    const refusal = lab.editor.edit((document) => {
      const wide = dimension(A) === p ? document : resizeBlock("A", 0, p)(document);
      return setProblem({ L: pasted })(dimension(B) === q ? wide : resizeBlock("B", 0, q)(wide));
    });
    return refusal?.reason ?? null;
  }

  return (
    <div className="card coupling" role="group" aria-label="Matrix L">
      <MathText>$L$</MathText>
      <div>
        <MatrixInput
          draft={draft}
          path={[]}
          label="L"
          cuts={{ rows: cutsOf(B), columns: cutsOf(A) }}
          onResize={resize}
        />
        {A.length + B.length > 2 && (
          <p className="hint">
            <MathText>
              {"The block $L_{ki}$ has the rows of $B_k$ and the columns of $A_i$."}
            </MathText>
          </p>
        )}
        <Message draft={draft} name="L" />
      </div>
    </div>
  );
}

function StartInput({ part, label }: { part: "x" | "v"; label: string }) {
  const value = useEditor(({ document }) => document.problem.start[part]);
  const draft = useDraft(value, {
    read: (raw) => readVector(raw, [], value.length),
    edit: (next) => (document) =>
      setProblem({ start: { ...document.problem.start, [part]: next } })(document),
  });
  return (
    <>
      <div className={`field ${value.length > 1 ? "whole" : ""}`}>
        <span aria-hidden>
          <MathText>{`$${label}_0$`}</MathText>
        </span>
        <div>
          <VectorInput draft={draft} path={[]} label={`Start ${label}`} />
        </div>
      </div>
      <Message draft={draft} name={`start ${label}`} />
    </>
  );
}

const SETTINGS = {
  tolerance: { label: "Tolerance", read: (raw: unknown) => readSigned(raw, [], "nonnegative") },
  maxIterations: {
    label: "Iteration limit",
    // In a count, a comma can only group thousands.
    read: (raw: unknown) =>
      readInteger(String(raw).replace(/[, ](?=\d{3}\b)/g, ""), [], 0, LIMITS.iterations),
  },
  title: { label: "Title", read: String },
};

function SettingInput({ name }: { name: keyof typeof SETTINGS }) {
  const value = useEditor(({ document }) => document.problem[name]);
  const { label, read } = SETTINGS[name];
  const draft = useDraft<string | number>(value, {
    read,
    edit: (next) => setProblem({ [name]: next }),
  });
  return (
    <>
      <div className="field whole setting">
        <span aria-hidden>{label.toLowerCase()}</span>
        <TextInput draft={draft} path={[]} label={label} className="text" maxLength={200} />
      </div>
      <Message draft={draft} name={label} />
    </>
  );
}

export function ProblemForm() {
  const lab = useLab();
  const A = useEditor(({ document }) => document.problem.A);
  const B = useEditor(({ document }) => document.problem.B);
  const room = LIMITS.coordinates - dimension(A) - dimension(B);
  const sides = [
    ["A", A],
    ["B", B],
  ] as const;
  return (
    <div className="form">
      {sides.map(([side, blocks]) =>
        blocks.map((block, index) => (
          <BlockCard
            key={`${side} ${index} ${blocks.length}`}
            {...{ side, index, block, room }}
            alone={blocks.length === 1}
          />
        )),
      )}
      <Coupling A={A} B={B} />
      <div className="row wraps">
        {sides.map(([side]) => (
          <button
            key={side}
            className="link"
            disabled={room === 0}
            onClick={() => lab.editor.edit(addBlock(side))}
          >
            Add a block to {side}
          </button>
        ))}
        {room === 0 && <p className="hint">The limit is {LIMITS.coordinates} coordinates.</p>}
      </div>
      <details className="minor">
        <summary>Start, stopping and title</summary>
        <div className="card fields">
          <StartInput part="x" label="x" />
          <StartInput part="v" label="v*" />
          <SettingInput name="tolerance" />
          <SettingInput name="maxIterations" />
          <SettingInput name="title" />
        </div>
      </details>
    </div>
  );
}

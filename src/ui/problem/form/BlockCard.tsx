import { memo, useState } from "react";
import { readBlock } from "../../../formats/readProblem";
import { isZero, range } from "../../../math/vector";
import { kindOf } from "../../../operators/kinds";
import { removeBlock, resizeBlock, setBlock, type Edit } from "../../../problem/edit";
import { LIMITS } from "../../../problem/limits";
import { SHIFT_KEY, type Block, type Side } from "../../../problem/problem";
import { IconButton } from "../../common/Icon";
import { MathText } from "../../common/MathText";
import { VectorInput } from "../../fields/grids";
import { Message } from "../../fields/inputs";
import { superscript } from "../../fields/script";
import { useDraft } from "../../fields/useDraft";
import { useLab } from "../../lab";
import { FieldInputs, KindPicker } from "./FieldInputs";

interface BlockCardProps {
  side: Side;
  index: number;
  block: Block;
  alone: boolean;
  /** How many more coordinates the problem may have. */
  room: number;
}

export const BlockCard = memo(function BlockCard({
  side,
  index,
  block,
  alone,
  room,
}: BlockCardProps) {
  const lab = useLab();
  const shiftKey = SHIFT_KEY[side];
  const draft = useDraft(block, {
    show: ({ dim, operator, shift }) => ({ dim, ...operator, [shiftKey]: shift }),
    read: (raw) => readBlock(side, raw, []),
    edit: (next) => setBlock(side, index, next),
  });
  const [shiftWanted, setShiftWanted] = useState(false);
  const owner = alone ? side : `${side}${index + 1}`;
  const place = { draft, path: [], owner, side, dim: block.dim };
  const change = (how: Edit) => {
    const refusal = lab.editor.edit(how);
    if (refusal) lab.notices.complain("edit", `${owner} was not changed: ${refusal.reason}.`);
  };
  return (
    <div className="card block" role="group" aria-label={`Operator ${owner}`}>
      <div className="row">
        <MathText>{alone ? `$${side}$` : `$${side}_{${index + 1}}$`}</MathText>
        <KindPicker
          place={place}
          operator={block.operator}
          onChange={(operator) => change(setBlock(side, index, { operator }))}
        />
        <select
          aria-label={`Dimension of ${owner}`}
          title="Dimension"
          value={block.dim}
          onChange={({ target }) => change(resizeBlock(side, index, Number(target.value)))}
        >
          {range(LIMITS.dim, 1).map((dim) => (
            <option key={dim} value={dim} disabled={dim - block.dim > room}>
              ℝ{dim > 1 && superscript(dim)}
            </option>
          ))}
        </select>
        {!alone && (
          <IconButton
            name="close"
            label={`Remove ${owner}`}
            onClick={() => change(removeBlock(side, index))}
          />
        )}
      </div>
      <div className="fields">
        <FieldInputs place={place} fields={kindOf(block.operator).fields} valid={block.operator} />
        {shiftWanted || !isZero(block.shift) ? (
          <div
            className={`field ${block.dim > 1 ? "whole" : ""}`}
            onFocus={() => setShiftWanted(true)}
          >
            <span aria-hidden>{side === "A" ? "z in −⟨z, x⟩" : "shift r"}</span>
            <div>
              <VectorInput draft={draft} path={[shiftKey]} label={`${owner} shift ${shiftKey}`} />
            </div>
          </div>
        ) : (
          <button
            className="link"
            aria-label={`Add a shift ${shiftKey} to ${owner}`}
            title={side === "A" ? "Solve z ∈ Ax + …" : "Apply B to Lx − r"}
            onClick={() => setShiftWanted(true)}
          >
            + {shiftKey}
          </button>
        )}
        <Message draft={draft} paths={[[shiftKey]]} name={`shift ${shiftKey}`} />
      </div>
    </div>
  );
});

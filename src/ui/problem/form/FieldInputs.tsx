// The form for an operator or a set, made from the fields that its kind or shape declares.
import { normPictogram, operatorPictogram, setPictogram } from "../../../figures/pictograms";
import { axis, range } from "../../../math/vector";
import { KINDS, kindOf } from "../../../operators/kinds";
import { SHAPES, shapeOf } from "../../../operators/shapes";
import { fieldsOf, fitOperator, fitSet, freshOperator, freshSet } from "../../../operators/specs";
import type { Field, FieldValue, OperatorSpec, SetSpec } from "../../../operators/types";
import { InputError, attempt, type Path } from "../../../problem/inputError";
import { LIMITS } from "../../../problem/limits";
import type { Side } from "../../../problem/problem";
import { readNumber } from "../../../problem/values";
import { MatrixInput, TableInput, VectorInput } from "../../fields/grids";
import { Message, TextInput } from "../../fields/inputs";
import { subscript } from "../../fields/script";
import type { Draft } from "../../fields/useDraft";
import { Picker } from "./Picker";

export interface Place {
  draft: Draft;
  path: Path;
  /** How the fields' accessible names begin, such as "B2". */
  owner: string;
  side: Side;
  dim: number;
}

const depthOf = (path: Path) => path.filter((key) => key === "of").length;

/** `operator` is the last valid one, from which a new kind takes what it can. */
export function KindPicker({
  place: { path, owner, side, dim },
  operator,
  onChange,
}: {
  place: Place;
  operator: OperatorSpec;
  onChange(operator: OperatorSpec): void;
}) {
  const options = KINDS.map((kind) => ({
    ...kind,
    picture: () =>
      kind.group === "Norms"
        ? normPictogram(freshOperator(kind.name, 2), side)
        : operatorPictogram(freshOperator(kind.name, 1), side),
    refusal:
      Object.values(kind.fields).some(({ type }) => type === "operator") &&
      depthOf(path) >= LIMITS.inverseDepth
        ? `at most ${LIMITS.inverseDepth} deep`
        : undefined,
  }));
  return (
    <Picker
      title={`Kind of ${owner}`}
      hint="A function stands for its subdifferential. Each picture is the operator's graph in one dimension, or a norm's unit ball."
      options={options}
      value={operator.kind}
      onChange={(name) => onChange(fitOperator(operator, name, dim, true))}
    />
  );
}

function SetInputs({ place, set }: { place: Place; set: SetSpec }) {
  const { draft, path, owner, side, dim } = place;
  const options = SHAPES.map((shape) => ({
    ...shape,
    group: "",
    picture: () => setPictogram(freshSet(shape.name, 2), side),
    refusal: dim < (shape.leastDim ?? 1) ? `needs dimension ${shape.leastDim} or more` : undefined,
  }));
  return (
    <>
      <div className="field whole">
        <span>set</span>
        <Picker
          title={`Set of ${owner}`}
          hint="Each picture shows the shape in the plane."
          options={options}
          value={set.shape}
          onChange={(name) => draft.restructure(path, fitSet(set, name, dim))}
        />
      </div>
      <FieldInputs place={place} fields={shapeOf(set).fields} valid={set} />
    </>
  );
}

/** The point after a curve's last one, on a line that keeps it monotone. */
const nextPoint = (rows: unknown[][]) =>
  rows[rows.length - 1].map((entry) => {
    const value = attempt(() => readNumber(entry, []));
    return value instanceof InputError ? entry : value + 1;
  });

function FieldInput({
  place,
  name,
  field,
  valid,
}: {
  place: Place;
  name: string;
  field: Field;
  valid: FieldValue;
}) {
  const { draft, owner, dim } = place;
  const path = [...place.path, name];
  const input = { draft, path, label: `${owner} ${field.label}` };
  const labelled = (control: React.ReactNode, whole: boolean, paths = [path]) => (
    <>
      <div className={`field ${whole ? "whole" : ""}`}>
        <span aria-hidden>{field.type === "normals" ? "faces" : field.label}</span>
        <div>{control}</div>
      </div>
      <Message
        draft={draft}
        paths={paths}
        name={field.type === "normals" ? "faces" : field.label}
      />
    </>
  );
  switch (field.type) {
    case "positive":
    case "nonnegative":
    case "number":
      return labelled(<TextInput {...input} />, false);
    case "formula":
    case "expression":
      return labelled(
        <>
          <TextInput {...input} className="text" />
          {!draft.error && (
            <p className="hint">
              {field.type === "formula" ? "Checked by sampling." : "Proved convex by composition."}
            </p>
          )}
        </>,
        true,
      );
    case "vector":
    case "lower":
    case "upper":
      return labelled(
        <VectorInput {...input} unbounded={field.type === "lower" ? -Infinity : Infinity} />,
        dim > 1,
      );
    case "matrix":
      return labelled(<MatrixInput {...input} />, dim > 1);
    case "points":
      return labelled(
        <TableInput
          {...input}
          label={owner}
          noun="point"
          headings={["x", "u"]}
          least={2}
          most={LIMITS.curvePoints}
          newRow={nextPoint}
        />,
        true,
      );
    case "normals": {
      const offsets = [...place.path, "offsets"];
      const headings = [...range(dim, 1).map((i) => `n${subscript(i)}`), "offset"];
      const table = (
        <TableInput
          {...input}
          label={owner}
          noun="face"
          headings={headings}
          lastColumn={offsets}
          least={1}
          most={LIMITS.faces}
          newRow={() => [...axis(dim, 0), 3]}
        />
      );
      return labelled(table, true, [path, offsets]);
    }
    case "offsets":
      return null;
    case "set":
      return <SetInputs place={{ ...place, path }} set={valid as SetSpec} />;
    case "operator": {
      const inner = { ...place, path, owner: `${owner} inner` };
      const operator = valid as OperatorSpec;
      return (
        <div className="nested">
          <div className="field whole">
            <span>of</span>
            <KindPicker
              place={inner}
              operator={operator}
              onChange={(next) => draft.restructure(path, next)}
            />
          </div>
          <FieldInputs place={inner} fields={kindOf(operator).fields} valid={operator} />
        </div>
      );
    }
  }
}

export function FieldInputs({
  place,
  fields,
  valid,
}: {
  place: Place;
  fields: Record<string, Field>;
  valid: OperatorSpec | SetSpec;
}) {
  return Object.entries(fields).map(([name, field]) => (
    <FieldInput key={name} {...{ place, name, field }} valid={fieldsOf(valid)[name]} />
  ));
}

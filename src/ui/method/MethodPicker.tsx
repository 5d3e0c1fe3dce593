import { BUILT_IN, METHOD_FAMILIES } from "../../methods/builtIn";
import { methodName } from "../../methods/choose";
import { methodOf } from "../../methods/start";
import { systemOf } from "../../methods/system";
import { obstacleTo, type Obstacle } from "../../methods/text/obstacle";
import { METHOD_IDS, type MethodChoice } from "../../problem/problem";
import { Menu } from "../common/Menu";
import { useEditor, useLab, useMethodChoice, useResults } from "../lab";

const briefly = ({ lacking }: Obstacle) =>
  lacking ? `needs a smooth ${lacking.side}` : "needs L = Id";

/** A method that does not apply can be chosen too: the panel then says what would help. */
function MethodButton({ method }: { method: MethodChoice }) {
  const lab = useLab();
  const problem = useEditor(({ document }) => document.problem);
  const obstacle = obstacleTo(methodOf(method), systemOf(problem));
  return (
    <button
      aria-current={method === (problem.method ?? "fejer")}
      className={obstacle ? "inapplicable" : undefined}
      title={typeof method === "string" ? BUILT_IN[method].source : undefined}
      onClick={() => lab.methodChoice.choose(method)}
    >
      <span>
        {methodName(method)}
        {method === "fejer" && " (3.16)"}
        {obstacle && `: ${briefly(obstacle)}`}
      </span>
    </button>
  );
}

function MethodChoices() {
  const { methodChoice } = useLab();
  const method = useEditor(({ document }) => document.problem.method);
  const setAside = useMethodChoice(({ own }) => own);
  const isOwn = typeof method === "object";
  const own = isOwn ? method : setAside;
  return (
    <>
      {METHOD_FAMILIES.map((family) => (
        <fieldset key={family}>
          <legend>{family}</legend>
          {METHOD_IDS.filter((id) => BUILT_IN[id].family === family).map((id) => (
            <MethodButton key={id} method={id} />
          ))}
        </fieldset>
      ))}
      <fieldset>
        <legend>Your own</legend>
        {own && <MethodButton method={own} />}
        {!method && <button onClick={methodChoice.editCopy}>Edit a copy</button>}
        <button onClick={methodChoice.beginNew}>New method</button>
      </fieldset>
    </>
  );
}

export function MethodPicker() {
  const { methodChoice } = useLab();
  const method = useEditor(({ document }) => document.problem.method);
  const editing = useMethodChoice((choice) => choice.editing);
  const slow = useResults((results) => results.slow);
  const isOwn = typeof method === "object";
  const name = methodName(method);
  return (
    <div className="row heading method-picker" data-waiting={slow || undefined}>
      <Menu
        label={`Method: ${name}`}
        face={
          <span className="clipped" title={name}>
            {name}
          </span>
        }
      >
        <MethodChoices />
      </Menu>
      {method && (
        <button
          aria-pressed={isOwn ? editing : undefined}
          onClick={isOwn ? () => methodChoice.setEditing(!editing) : methodChoice.editCopy}
        >
          {isOwn ? "Edit the text" : "Edit a copy"}
        </button>
      )}
    </div>
  );
}

import { STARTERS } from "../../../language";
import { endBurst } from "../../../state/store";
import { Menu } from "../../common/Menu";
import { submitText } from "./draft";

/** A short list of forms, each of which takes the place of the text. */
export default function Starters() {
  const start = (text: string) => {
    endBurst();
    submitText(text);
    endBurst();
  };
  return (
    <Menu label="Start from…">
      {STARTERS.map(({ name, text }) => (
        <button key={name} onClick={() => start(text)}>
          {name}
        </button>
      ))}
    </Menu>
  );
}

import { STARTERS } from "../../../language";
import { Menu } from "../../common/Menu";
import { useLab } from "../../lab";

/** A short list of forms, each of which takes the place of the text. */
export function Starters() {
  const lab = useLab();
  const start = (text: string) => {
    lab.editor.endBurst();
    lab.textDraft.submit(text, "paper");
    lab.editor.endBurst();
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

import { STARTERS } from "../../../language";
import { Menu } from "../../common/Menu";
import { useLab } from "../../lab";

/** A short list of forms, each of which takes the place of the text. */
export function Starters() {
  const lab = useLab();
  return (
    <Menu label="Start from…">
      {STARTERS.map(({ name, text }) => (
        <button key={name} onClick={() => lab.textDraft.startFrom(text)}>
          {name}
        </button>
      ))}
    </Menu>
  );
}

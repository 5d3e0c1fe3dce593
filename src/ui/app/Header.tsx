import { setTheme, THEMES, useTheme, type Theme } from "../../state/preferences";
import { redo, undo, useLab } from "../../state/store";
import { startPresenting } from "../../state/tour";
import { Icon, IconButton } from "../common/Icon";
import { Menu } from "../common/Menu";
import { useMedia } from "../common/useMedia";
import { openDialog } from "./dialog";

const THEME_NAMES: Record<Theme, string> = {
  system: "As the system",
  light: "Light",
  dark: "Dark",
};

export function Header() {
  const title = useLab(({ document }) => document.problem.title);
  const canUndo = useLab(({ past }) => past.length > 0);
  const canRedo = useLab(({ future }) => future.length > 0);
  const theme = useTheme((state) => state.theme);
  const roomy = useMedia("(min-width: 860px)");
  const lessons = <button onClick={() => openDialog("lessons")}>Lessons</button>;
  const actions = (
    <>
      <button onClick={() => openDialog("scenes")}>Scenes</button>
      <button onClick={startPresenting}>Present</button>
      <button onClick={() => openDialog("export")}>Export</button>
      <button className={roomy ? "primary" : ""} onClick={() => openDialog("share")}>
        Share
      </button>
    </>
  );
  return (
    <header>
      <h1>Fejér Lab</h1>
      <button
        className="outlined title"
        aria-haspopup="dialog"
        onClick={() => openDialog("gallery")}
      >
        <span className="unseen">Open a problem. Now: </span>
        <span className="clipped">{title || "Untitled problem"}</span>
        <Icon name="down" />
      </button>
      {roomy && lessons}
      <span className="spacer" />
      <IconButton name="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      {roomy && <IconButton name="redo" label="Redo" disabled={!canRedo} onClick={redo} />}
      {roomy && actions}
      <Menu label="More" icon="more">
        {!roomy && (
          <>
            {lessons}
            {actions}
            <button disabled={!canRedo} onClick={redo}>
              Redo
            </button>
          </>
        )}
        <button onClick={() => openDialog("keys")}>Keys</button>
        <fieldset>
          <legend>Theme</legend>
          {THEMES.map((choice) => (
            <label key={choice} className="check">
              <input
                type="radio"
                name="theme"
                checked={theme === choice}
                onChange={() => setTheme(choice)}
              />
              {THEME_NAMES[choice]}
            </label>
          ))}
        </fieldset>
        <p className="hint">
          The iteration is (3.16) of Alotaibi, Combettes and Shahzad, SIAM J. Optim., 2014. Equation
          numbers are theirs.
        </p>
      </Menu>
    </header>
  );
}

import { ROOMS, type Room } from "../../problem/document";
import { enterRoom, useRoom } from "../../state/arranging";
import { goToLesson } from "../../state/navigation";
import { THEMES, setTheme, useTheme, type Theme } from "../../state/preferences";
import { redo, undo, useLab } from "../../state/store";
import { startPresenting } from "../../state/tour";
import { Icon, IconButton } from "../common/Icon";
import { Menu } from "../common/Menu";
import { useMedia } from "../common/useMedia";
import { startNewProblem } from "../problem/tab";
import { openDialog } from "./dialog";

const THEME_NAMES: Record<Theme, string> = {
  system: "As the system",
  light: "Light",
  dark: "Dark",
};

const ROOM_NAMES: Record<Room, string> = {
  problem: "Problem",
  steps: "Steps",
  parameters: "Parameters",
};

function Rooms() {
  const open = useRoom();
  return (
    <nav className="rooms" aria-label="Rooms">
      {ROOMS.map((room) => (
        <button
          key={room}
          aria-current={room === open ? "page" : undefined}
          onClick={() => enterRoom(room)}
        >
          {ROOM_NAMES[room]}
        </button>
      ))}
    </nav>
  );
}

function ThemeChoice() {
  const theme = useTheme((state) => state.theme);
  return (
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
  );
}

export function Header() {
  const title = useLab(({ document }) => document.problem.title);
  const canUndo = useLab(({ past }) => past.length > 0);
  const canRedo = useLab(({ future }) => future.length > 0);
  const roomy = useMedia("(min-width: 1100px)");
  const showing = (
    <>
      <button onClick={startPresenting}>Present</button>
      <button onClick={() => openDialog("share")}>Share</button>
    </>
  );
  return (
    <header>
      <div className="row document">
        <h1>Fejér Lab</h1>
        <button
          className="outlined title"
          aria-haspopup="dialog"
          onClick={() => openDialog("gallery")}
        >
          <span className="unseen">Open a problem. Now: </span>
          <span className="clipped">{title || "Untitled"}</span>
          <Icon name="down" />
        </button>
        <IconButton name="undo" label="Undo" disabled={!canUndo} onClick={undo} />
        {roomy && <IconButton name="redo" label="Redo" disabled={!canRedo} onClick={redo} />}
      </div>
      <Rooms />
      <button className="primary start-here" onClick={() => goToLesson({ lesson: 0, step: 0 })}>
        Start here
      </button>
      <div className="row actions">
        {roomy && showing}
        <Menu label="More" icon="more">
          <button onClick={startNewProblem}>New problem</button>
          <button onClick={() => openDialog("lessons")}>Lessons</button>
          {!roomy && showing}
          <button onClick={() => openDialog("scenes")}>Scenes</button>
          <button onClick={() => openDialog("export")}>Export</button>
          {!roomy && (
            <button disabled={!canRedo} onClick={redo}>
              Redo
            </button>
          )}
          <button onClick={() => openDialog("keys")}>Keys</button>
          <ThemeChoice />
          <p className="hint">
            The iteration is (3.16) of Alotaibi, Combettes and Shahzad, SIAM J. Optim., 2014.
            Equation numbers are theirs.
          </p>
        </Menu>
      </div>
    </header>
  );
}

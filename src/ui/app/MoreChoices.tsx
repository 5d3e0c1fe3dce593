import type { ReactNode } from "react";
import { THEMES, setTheme, useTheme, type Theme } from "../../state/preferences";
import { startNewProblem } from "../problem/tab";
import { openDialog } from "./dialog";

const THEME_NAMES: Record<Theme, string> = {
  system: "As the system",
  light: "Light",
  dark: "Dark",
};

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

/** `children` are the header's own buttons, where it has no room for them. */
export default function MoreChoices({ children }: { children: ReactNode }) {
  return (
    <>
      <button onClick={startNewProblem}>New problem</button>
      <button onClick={() => openDialog("lessons")}>Lessons</button>
      {children}
      <button onClick={() => openDialog("scenes")}>Scenes</button>
      <button onClick={() => openDialog("export")}>Export</button>
      <button onClick={() => openDialog("keys")}>Keys</button>
      <ThemeChoice />
      <p className="hint">
        The iteration is (3.16) of Alotaibi, Combettes and Shahzad, SIAM J. Optim., 2014. Equation
        numbers are theirs.
      </p>
    </>
  );
}

import type { ReactNode } from "react";
import { THEMES, type Theme } from "../../state/preferences";
import { useLab, usePreferences } from "../lab";

const THEME_NAMES: Record<Theme, string> = {
  system: "As the system",
  light: "Light",
  dark: "Dark",
};

function ThemeChoice() {
  const lab = useLab();
  const theme = usePreferences(({ theme }) => theme);
  return (
    <fieldset>
      <legend>Theme</legend>
      {THEMES.map((choice) => (
        <label key={choice} className="check">
          <input
            type="radio"
            name="theme"
            checked={theme === choice}
            onChange={() => lab.preferences.setTheme(choice)}
          />
          {THEME_NAMES[choice]}
        </label>
      ))}
    </fieldset>
  );
}

/** `children` are the header's own buttons, where it has no room for them. */
export function MoreChoices({ children }: { children: ReactNode }) {
  const lab = useLab();
  return (
    <>
      <button
        onClick={() => lab.language.whenLoaded(({ startNewProblem }) => startNewProblem(lab))}
      >
        New problem
      </button>
      <button onClick={() => lab.screen.openDialog("lessons")}>Lessons</button>
      {children}
      <button onClick={() => lab.screen.openDialog("keys")}>Keys</button>
      <ThemeChoice />
      <p className="hint">
        Projective splitting is (3.16) of Alotaibi, Combettes and Shahzad, SIAM J. Optim., 2014.
        Equation numbers are theirs.
      </p>
    </>
  );
}

import { useState, type ReactNode } from "react";

interface SectionProps {
  title: string;
  /** What the folded line says, where that is more than the title. */
  summary?: ReactNode;
  /** Whether it starts open. It also opens when this turns true. */
  open?: boolean;
  children: ReactNode;
}

/** One line that unfolds. While folded, its contents do no work. */
export function Section({ title, summary, open = false, children }: SectionProps) {
  const [state, setState] = useState({ asked: open, open });
  if (state.asked !== open) setState({ asked: open, open: open || state.open });
  return (
    <section className="fold" aria-label={title}>
      <details
        open={state.open}
        onToggle={({ target, currentTarget }) =>
          target === currentTarget && setState({ asked: open, open: currentTarget.open })
        }
      >
        <summary>{summary ?? title}</summary>
        {state.open && children}
      </details>
    </section>
  );
}

import { useState, type ReactNode } from "react";

interface SectionProps {
  title: string;
  /** Whether it starts open. It also opens when this turns true. */
  open?: boolean;
  /** The name by which a lesson points at it. */
  spot?: string;
  children: ReactNode;
}

/** A panel that folds. While folded, its contents do no work. */
export function Section({ title, open = false, spot, children }: SectionProps) {
  const [state, setState] = useState({ asked: open, open });
  if (state.asked !== open) setState({ asked: open, open: open || state.open });
  return (
    <section aria-label={title} data-spot={spot}>
      <details
        open={state.open}
        onToggle={({ target, currentTarget }) =>
          target === currentTarget && setState({ asked: open, open: currentTarget.open })
        }
      >
        <summary>
          <h2>{title}</h2>
        </summary>
        {state.open && children}
      </details>
    </section>
  );
}

// What the course and a worksheet say to an answer.
import { useEffect, useRef, type ReactNode } from "react";
import "./questions.css";

interface ResponseProps {
  name: string;
  /** Changes with each new thing that is said, and is empty while nothing is. */
  about: string;
  children: ReactNode;
}

/** On a phone the page scrolls, and what has just been said must be in sight. */
export function Response({ name, about, children }: ResponseProps) {
  const ref = useRef<HTMLDivElement>(null);
  const said = useRef(about);
  useEffect(() => {
    if (about && about !== said.current) ref.current?.scrollIntoView({ block: "nearest" });
    said.current = about;
  }, [about]);
  return (
    <div ref={ref} className="response" role="status" aria-label={name} tabIndex={-1}>
      {children}
    </div>
  );
}

interface FeedbackProps {
  right: boolean;
  heading: ReactNode;
  children?: ReactNode;
}

export const Feedback = ({ right, heading, children }: FeedbackProps) => (
  <div className={right ? "right" : "wrong"}>
    <strong>{heading}</strong> {children}
  </div>
);

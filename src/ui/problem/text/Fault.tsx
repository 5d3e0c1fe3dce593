import { useEffect, useState } from "react";
import type { InputError } from "../../../problem/inputError";

/** Milliseconds of rest before a fault is pointed out: halfway through a word, all text is wrong. */
const REST = 500;

/** The fault, once the typing has rested on it. */
export function useSettled(fault: InputError | null): InputError | null {
  const [settled, setSettled] = useState(fault);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(fault), REST);
    return () => clearTimeout(timer);
  }, [fault]);
  return settled === fault ? fault : null;
}

export const Fault = ({ id, fault }: { id: string; fault: InputError }) => (
  <p id={id} className="error" role="alert">
    {fault.line !== null && `Line ${fault.line}: `}
    {fault.reason}
    {fault.reason.endsWith("?") || "."}
  </p>
);

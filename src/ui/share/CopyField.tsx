import { useRef, useState } from "react";

/** Text with a button that copies it. Without a clipboard it is selected, for the keys to copy. */
export function CopyField({ label, text }: { label: string; text: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ text: string; copied: boolean } | null>(null);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, copied: true });
    } catch {
      field.current?.focus();
      field.current?.select();
      setOutcome({ text, copied: document.execCommand?.("copy") ?? false });
    }
  }

  return (
    <div>
      <div className="row">
        <input
          ref={field}
          className="entry text"
          readOnly
          aria-label={label}
          value={text}
          onFocus={({ target }) => target.select()}
        />
        <button className="primary" aria-label={`Copy the ${label.toLowerCase()}`} onClick={copy}>
          Copy
        </button>
      </div>
      <p className="hint copied" role="status">
        {outcome?.text === text &&
          (outcome.copied
            ? "Copied."
            : "There is no clipboard here. It is selected: press Ctrl+C or ⌘C.")}
      </p>
    </div>
  );
}

import { IconButton } from "../common/Icon";

interface StoredItemProps {
  name: string;
  /** When it was last edited, in milliseconds since 1970. */
  time?: number;
  current?: boolean;
  onOpen(): void;
  onRemove(): void;
}

const when = (time: number) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** One thing that the browser keeps, in a list of them. */
export function StoredItem({ name, time, current, onOpen, onRemove }: StoredItemProps) {
  return (
    <li className="row" aria-current={current || undefined}>
      <button onClick={onOpen}>
        <span className="clipped">{name}</span>{" "}
        {time !== undefined && <span className="hint">{when(time)}</span>}
      </button>
      <IconButton name="close" label={`Remove ${name}`} onClick={onRemove} />
    </li>
  );
}

const KEYS = [
  ["Space", "Play or pause"],
  ["→ and ←", "One phase forward or back"],
  ["Shift + → and ←", "One iteration forward or back"],
  ["Home, End", "The first or the last step"],
  ["Page Down, Page Up", "While presenting: the next or previous scene, or phase"],
  ["F", "Follow the step, or fit the whole path"],
  ["P", "Start or stop presenting"],
  ["Ctrl or ⌘ + Z", "Undo; with Shift, redo"],
  ["Tab to a handle, then arrows", "Move it. Page Up and Page Down move it vertically in space"],
  ["Alt or Shift", "Held while moving a handle: no snapping"],
  ["Enter, Delete", "On a drawn curve: add or remove a vertex"],
  ["Tab to a figure, then arrows", "Pan it, or turn it in space; + and − zoom"],
  ["?", "This list"],
];

export function KeyList() {
  return (
    <dl className="key-list">
      {KEYS.map(([keys, effect]) => (
        <div key={keys}>
          <dt>
            <kbd>{keys}</kbd>
          </dt>
          <dd>{effect}</dd>
        </div>
      ))}
    </dl>
  );
}

import { ROOMS } from "../../problem/document";
import { enterRoom } from "../../state/arranging";
import { resumeCourse } from "../../state/navigation";
import { ROOM_NAMES } from "../../state/rooms";
import { Icon, IconButton } from "../common/Icon";
import { useRoomyHeader } from "../common/layout";
import { Menu } from "../common/Menu";
import { useEditor, useLab, useRoom } from "../lab";
import { MoreChoices } from "./MoreChoices";

function Rooms() {
  const lab = useLab();
  const open = useRoom();
  return (
    <nav className="rooms" aria-label="Rooms">
      {ROOMS.map((room) => (
        <button
          key={room}
          aria-current={room === open ? "page" : undefined}
          onClick={() => enterRoom(lab, room)}
        >
          {ROOM_NAMES[room]}
        </button>
      ))}
    </nav>
  );
}

export function Header() {
  const lab = useLab();
  const title = useEditor(({ document }) => document.problem.title);
  const canUndo = useEditor(({ past }) => past.length > 0);
  const canRedo = useEditor(({ future }) => future.length > 0);
  const roomy = useRoomyHeader();
  const showing = (
    <>
      <button onClick={() => lab.screen.openDialog("scenes")}>Scenes</button>
      <button onClick={lab.router.startPresenting}>Present</button>
      <button onClick={() => lab.screen.openDialog("share")}>Share</button>
      <button onClick={() => lab.screen.openDialog("export")}>Export</button>
    </>
  );
  return (
    <header>
      <div className="row document">
        <h1>Fejér Lab</h1>
        <button
          className="outlined title"
          aria-haspopup="dialog"
          onClick={() => lab.screen.openDialog("gallery")}
        >
          <span className="unseen">Open a problem. Now: </span>
          <span className="clipped">{title || "Untitled"}</span>
          <Icon name="down" />
        </button>
        <IconButton name="undo" label="Undo" disabled={!canUndo} onClick={lab.editor.undo} />
        {roomy && (
          <IconButton name="redo" label="Redo" disabled={!canRedo} onClick={lab.editor.redo} />
        )}
      </div>
      <Rooms />
      <button className="primary start-here" onClick={() => resumeCourse(lab)}>
        Start here
      </button>
      <div className="row actions">
        {roomy && showing}
        <Menu label="More" icon="more">
          <MoreChoices>
            {!roomy && (
              <>
                {showing}
                <button disabled={!canRedo} onClick={lab.editor.redo}>
                  Redo
                </button>
              </>
            )}
          </MoreChoices>
        </Menu>
      </div>
    </header>
  );
}

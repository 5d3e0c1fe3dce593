import { ROOMS } from "../../problem/document";
import { enterRoom, useRoom } from "../../state/arranging";
import { goToLesson } from "../../state/navigation";
import { ROOM_NAMES } from "../../state/rooms";
import { redo, undo, useLab } from "../../state/store";
import { startPresenting } from "../../state/tour";
import { deferred } from "../common/deferred";
import { Icon, IconButton } from "../common/Icon";
import { Menu } from "../common/Menu";
import { useMedia } from "../common/useMedia";
import { openDialog } from "./dialog";

const MoreChoices = deferred(() => import("./MoreChoices"));

function Rooms() {
  const open = useRoom();
  return (
    <nav className="rooms" aria-label="Rooms">
      {ROOMS.map((room) => (
        <button
          key={room}
          aria-current={room === open ? "page" : undefined}
          onClick={() => enterRoom(room)}
        >
          {ROOM_NAMES[room]}
        </button>
      ))}
    </nav>
  );
}

export function Header() {
  const title = useLab(({ document }) => document.problem.title);
  const canUndo = useLab(({ past }) => past.length > 0);
  const canRedo = useLab(({ future }) => future.length > 0);
  const roomy = useMedia("(min-width: 1100px)");
  const showing = (
    <>
      <button onClick={startPresenting}>Present</button>
      <button onClick={() => openDialog("share")}>Share</button>
    </>
  );
  return (
    <header>
      <div className="row document">
        <h1>Fejér Lab</h1>
        <button
          className="outlined title"
          aria-haspopup="dialog"
          onClick={() => openDialog("gallery")}
        >
          <span className="unseen">Open a problem. Now: </span>
          <span className="clipped">{title || "Untitled"}</span>
          <Icon name="down" />
        </button>
        <IconButton name="undo" label="Undo" disabled={!canUndo} onClick={undo} />
        {roomy && <IconButton name="redo" label="Redo" disabled={!canRedo} onClick={redo} />}
      </div>
      <Rooms />
      <button className="primary start-here" onClick={() => goToLesson("slopes")}>
        Start here
      </button>
      <div className="row actions">
        {roomy && showing}
        <Menu label="More" icon="more">
          <MoreChoices>
            {!roomy && (
              <>
                {showing}
                <button disabled={!canRedo} onClick={redo}>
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

import { useEffect, useState } from "react";
import { useLab, useLiveMoment, usePlayer } from "../lab";
import { announcementOf } from "./announcement";

/** In milliseconds. Phases that are passed faster than this, as under a held key, are not read out. */
const PAUSE = 150;

/**
 * Tells a screen reader of each new phase, in any room. The visible sentence cannot: it is made anew
 * under each phase's name, and a region that has just appeared is not read.
 */
export default function Announcer() {
  const lab = useLab();
  const place = useLiveMoment(
    (moment) => moment && `${moment.opened} ${moment.step.n} ${moment.view.phase}`,
  );
  const playing = usePlayer((player) => player.playing);
  const [said, setSaid] = useState({ place, text: "" });
  useEffect(() => {
    if (playing || place === said.place) return;
    const timer = setTimeout(() => {
      const moment = lab.moments.getState().still;
      setSaid({ place, text: moment ? announcementOf(moment) : "" });
    }, PAUSE);
    return () => clearTimeout(timer);
  }, [lab, place, playing, said]);
  return (
    <p className="unseen" aria-live="polite" aria-atomic>
      {said.text}
    </p>
  );
}

// A film's frames, each drawn for its own instant. Nothing here depends on how fast the computer is.
import { between } from "../../../figures/camera";
import type { Figure } from "../../../figures/figure";
import { sameValue } from "../../../formats/writeDocument";
import { count } from "../../../math/numerals";
import { phaseNames } from "../../../methods/phases";
import type { Place, Sheet } from "../../../plot/export/sheet";
import { literal } from "../../../plot/markup";
import type { LiveMoment } from "../../../state/moments";
import { DRAWING, PHASE } from "../../../state/player";
import { mixOrbits, type Aim } from "../../stage/aim";
import { easedOut, GLIDE } from "../../stage/useEased";
import { movedTo, type Job } from "../asking";
import { compose, paintersAt, placesFor, type Composition, type FixedPainters } from "../compose";
import { beatsOf, TICK, type Clip } from "./timeline";

export interface FilmFrame {
  sheet: Sheet;
  /** For how many ticks it stays. */
  ticks: number;
  /** The share of the film that is done with it. */
  done: number;
}

/** Moves each figure's camera as the stage does: it glides to where the figure wants it. */
class Cameras {
  private readonly moves = new Map<string, { from: Aim; to: Aim; since: number; n: number }>();
  private readonly ticks: number;

  constructor(ticks: number) {
    this.ticks = ticks;
  }

  aim(figure: Figure, wanted: Aim, n: number, tick: number): Aim {
    const move = this.moves.get(figure.id);
    // The step plane is another plane at every step, so there is nothing to glide across.
    if (!move || (figure.alwaysClose && move.n !== n))
      this.moves.set(figure.id, { from: wanted, to: wanted, since: -Infinity, n });
    else if (!sameValue(move.to, wanted))
      this.moves.set(figure.id, { from: this.at(move, tick - 1), to: wanted, since: tick - 1, n });
    return this.at(this.moves.get(figure.id) ?? { from: wanted, to: wanted, since: 0 }, tick);
  }

  areMoving = (tick: number) =>
    [...this.moves.values()].some(({ since }) => tick - since < this.ticks);

  private at({ from, to, since }: { from: Aim; to: Aim; since: number }, tick: number): Aim {
    if (tick - since >= this.ticks) return to;
    const t = easedOut((tick - since) / this.ticks);
    return {
      camera: between(from.camera, to.camera, t),
      orbit: mixOrbits(from.orbit, to.orbit, t),
    };
  }
}

export async function* framesOf(
  composition: Composition,
  clip: Clip,
  start: LiveMoment,
  fixed: FixedPainters,
  job: Job,
): AsyncGenerator<FilmFrame> {
  const last = start.run.iterations;
  const beats = beatsOf(clip, last);
  const total = beats.reduce((sum, { ticks }) => sum + ticks, 0);
  const drawing = Math.round((clip.beat * DRAWING) / PHASE / TICK);
  const cameras = new Cameras(Math.min(Math.round(GLIDE / TICK), drawing));
  let [moment, tick] = [start, 0];
  // They are taken once, so that a window that is resized meanwhile changes nothing.
  let places: Place[] | undefined;
  for (const { n, phase, ticks } of beats) {
    if (moment === start || moment.step.n !== n) moment = await movedTo(start, n, job);
    const builds = clip.phased && n < last;
    const footer = `Step ${count(n)}${builds ? `: ${literal(phaseNames(start.run)[phase])}` : ""}`;
    const [first, end] = [tick, tick + ticks];
    while (tick < end) {
      job.signal.throwIfAborted();
      const progress = builds ? Math.min(1, (tick - first + 1) / drawing) : 1;
      const instant = { ...moment, progress, view: { ...moment.view, phase } };
      const steer = (figure: Figure, wanted: Aim) => cameras.aim(figure, wanted, n, tick);
      // What a figure is changes with the phase, and a heading that grew would shake the picture.
      const painters = paintersAt(instant, composition, fixed, job, steer).map((painter) => ({
        ...painter,
        nature: "",
      }));
      places ??= await placesFor(composition, painters, footer);
      const sheet = await compose(composition, painters, places, footer);
      const stays = progress < 1 || cameras.areMoving(tick) ? 1 : end - tick;
      tick += stays;
      yield { sheet, ticks: stays, done: tick / total };
    }
  }
}

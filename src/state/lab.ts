// A lab is all that one page knows. Each slice owns a part of that, as a zustand store with the
// changes that it allows. A command that owns nothing is a function of the lab, as in `navigation`.
import { createAddressBar } from "./addressBar";
import { createAutosave } from "./autosave";
import { createComparisons } from "./comparisons";
import { createDrafts } from "./drafts";
import { createEditor } from "./editor";
import { readEmbed, type Embed } from "./embed";
import { createLanguage } from "./language";
import { startFollowingLinks } from "./links";
import { createLoading } from "./loading";
import { createMap } from "./map";
import { migrateDraft, migrateTalks } from "./migration";
import { createMethodChoice } from "./methodChoice";
import { createMoments } from "./moments";
import { createNotices } from "./notices";
import { createPlayer } from "./player";
import type { Ports } from "./ports";
import { createPreferences } from "./preferences";
import { createRealSize } from "./realSize";
import { createResults } from "./results";
import { createRouter } from "./router";
import { createScreen } from "./screen";
import { createShortcuts } from "./shortcuts";
import { createStorage } from "./storage";
import { createTalks } from "./talks";
import { createTextDraft } from "./textDraft";
import { createTuning } from "./tuning";
import { createTurns } from "./turns";
import { createWorkers } from "./workers";

export interface Lab extends Embed, Omit<Ports, "workers" | "storage"> {
  storage: ReturnType<typeof createStorage>;
  notices: ReturnType<typeof createNotices>;
  workers: ReturnType<typeof createWorkers>;
  screen: ReturnType<typeof createScreen>;
  preferences: ReturnType<typeof createPreferences>;
  language: ReturnType<typeof createLanguage>;
  editor: ReturnType<typeof createEditor>;
  drafts: ReturnType<typeof createDrafts>;
  talks: ReturnType<typeof createTalks>;
  autosave: ReturnType<typeof createAutosave>;
  textDraft: ReturnType<typeof createTextDraft>;
  results: ReturnType<typeof createResults>;
  comparisons: ReturnType<typeof createComparisons>;
  player: ReturnType<typeof createPlayer>;
  methodChoice: ReturnType<typeof createMethodChoice>;
  moments: ReturnType<typeof createMoments>;
  turns: ReturnType<typeof createTurns>;
  map: ReturnType<typeof createMap>;
  tuning: ReturnType<typeof createTuning>;
  shortcuts: ReturnType<typeof createShortcuts>;
  router: ReturnType<typeof createRouter>;
  addressBar: ReturnType<typeof createAddressBar>;
  loading: ReturnType<typeof createLoading>;
  realSize: ReturnType<typeof createRealSize>;
}

export function createLab({ workers, storage, ...ports }: Ports): Lab {
  // While it is being made, a slice may use only those above it.
  const lab = { ...ports, ...readEmbed(ports.address.query) } as Lab;
  lab.storage = createStorage(storage);
  lab.notices = createNotices();
  lab.workers = createWorkers(lab, workers);
  lab.screen = createScreen(lab);
  lab.preferences = createPreferences(lab);
  lab.language = createLanguage(lab);
  lab.editor = createEditor(lab);
  lab.drafts = createDrafts(lab);
  lab.talks = createTalks(lab);
  lab.results = createResults(lab);
  lab.comparisons = createComparisons(lab);
  lab.player = createPlayer(lab);
  lab.moments = createMoments(lab);
  lab.turns = createTurns(lab);
  lab.map = createMap(lab);
  lab.tuning = createTuning(lab);
  lab.shortcuts = createShortcuts(lab);
  lab.router = createRouter(lab);
  lab.autosave = createAutosave(lab);
  lab.textDraft = createTextDraft(lab);
  lab.addressBar = createAddressBar(lab);
  lab.loading = createLoading(lab);
  lab.realSize = createRealSize(lab);
  lab.methodChoice = createMethodChoice(lab);
  return lab;
}

/** Opens what the address holds, and from then on runs and saves whatever is open. */
export async function startLab(lab: Lab): Promise<void> {
  if (!lab.embedded) migrateTalks(lab);
  await startFollowingLinks(lab);
  lab.results.start();
  const stop = lab.moments.subscribe(({ still }) => {
    if (!still) return;
    stop();
    void lab.language.whenLoaded(() => {});
  });
  if (lab.embedded) return;
  migrateDraft(lab);
  lab.autosave.start();
}

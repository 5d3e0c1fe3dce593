// The life of one kind of request to a worker. Only the newest question matters, and at most one
// waits behind the one that was sent.
import type { Clock } from "./ports";

export type RequestState<Question> =
  /** `settled` was answered, or lost with its worker. It is not asked again until a retry. */
  | { name: "idle"; settled: Question | null }
  | { name: "asking"; sent: Question }
  | { name: "outdated"; sent: Question; wanted: Question };

export type RequestEvent<Question> =
  | { name: "wanted"; question: Question }
  | { name: "ended"; question: Question }
  | { name: "waitedTooLong" }
  | { name: "retry" };

function nextState<Question>(
  state: RequestState<Question>,
  event: RequestEvent<Question>,
  same: (a: Question, b: Question) => boolean,
): RequestState<Question> {
  switch (event.name) {
    case "wanted": {
      const { question } = event;
      if (state.name === "idle")
        return state.settled && same(state.settled, question)
          ? state
          : { name: "asking", sent: question };
      return same(state.sent, question)
        ? { name: "asking", sent: state.sent }
        : { name: "outdated", sent: state.sent, wanted: question };
    }
    case "ended":
      if (state.name === "idle" || state.sent !== event.question) return state;
      return state.name === "asking"
        ? { name: "idle", settled: state.sent }
        : { name: "asking", sent: state.wanted };
    case "waitedTooLong":
      return state.name === "outdated" ? { name: "asking", sent: state.wanted } : state;
    case "retry":
      return state.name === "idle" ? { name: "idle", settled: null } : state;
  }
}

interface RequestKind<Question, Answer> {
  /** Null where the worker dropped the question, or died. */
  ask(question: Question): Promise<Answer | null>;
  same(a: Question, b: Question): boolean;
  receive(question: Question, answer: Answer, outdated: boolean): void;
  /** Milliseconds for which an outdated question is still waited for. */
  patience(): number;
}

export class Requests<Question extends object, Answer> {
  private state: RequestState<Question> = { name: "idle", settled: null };
  private timer: number | undefined;
  private readonly clock: Clock;
  private readonly kind: RequestKind<Question, Answer>;

  constructor(clock: Clock, kind: RequestKind<Question, Answer>) {
    this.clock = clock;
    this.kind = kind;
  }

  want(question: Question): void {
    this.handle({ name: "wanted", question });
  }

  /** Forgets what was settled, so that it can be wanted again. */
  retry(): void {
    this.handle({ name: "retry" });
  }

  private get sent(): Question | null {
    return this.state.name === "idle" ? null : this.state.sent;
  }

  private handle(event: RequestEvent<Question>): void {
    const [before, wasOutdated] = [this.sent, this.state.name === "outdated"];
    this.state = nextState(this.state, event, this.kind.same);
    if (this.state.name !== "outdated") this.clock.clearTimeout(this.timer);
    else if (!wasOutdated && Number.isFinite(this.kind.patience()))
      this.timer = this.clock.setTimeout(
        () => this.handle({ name: "waitedTooLong" }),
        this.kind.patience(),
      );
    const { sent } = this;
    if (!sent || sent === before) return;
    void this.send(sent);
  }

  private async send(question: Question): Promise<void> {
    const answer = await this.kind.ask(question);
    if (this.sent !== question) return;
    const outdated = this.state.name === "outdated";
    // The next question leaves first, so that the worker works while the page draws.
    this.handle({ name: "ended", question });
    if (answer !== null) this.kind.receive(question, answer, outdated);
  }
}

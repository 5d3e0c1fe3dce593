// Runs in the page before anything else, and gives the measurements their tools as `bench`.
window.bench = {
  frame: () => new Promise(requestAnimationFrame),

  quantile: (values, share) =>
    values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))],

  labelled: (label) => document.querySelector(`[aria-label="${label}"]`),

  /** Calls `act` at the start of each of `count` frames, and gives the frames' durations. */
  async frames(count, act = () => {}) {
    const durations = [];
    let before = await this.frame();
    for (let i = 0; i < count; i++) {
      act(i);
      const now = await this.frame();
      durations.push(now - before);
      before = now;
    }
    return durations;
  },

  async idleFrame() {
    return this.quantile(await this.frames(40), 0.5);
  },

  /** The milliseconds until `done` holds at a change of the document. */
  until(done) {
    const start = performance.now();
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`Still not ${done}`)), 60_000);
      const check = () => {
        if (!done()) return;
        observer.disconnect();
        clearTimeout(timer);
        resolve(performance.now() - start);
      };
      const observer = new MutationObserver(check);
      observer.observe(document, { subtree: true, attributes: true, childList: true });
      check();
    });
  },

  type(input, value) {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(
      input,
      String(value),
    );
    input.dispatchEvent(new Event("input", { bubbles: true }));
  },

  pointer: (target, type, clientX = 0, clientY = 0) =>
    target.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX, clientY })),

  /** Waits until all that was asked for has been drawn, and a little longer. */
  async atRest() {
    await this.frames(30);
    await this.until(() => !document.querySelector('[aria-busy="true"]'));
    await this.frames(30);
  },
  mapFilled() {
    return this.until(() => document.querySelector('.map[aria-busy="false"]'));
  },
};

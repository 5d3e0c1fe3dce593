/** Takes a film one frame at a time, from the canvas that it was started on. */
export interface Encoder {
  add(ticks: number): void | Promise<void>;
  finish(): Blob | Promise<Blob>;
  cancel?(): Promise<void>;
}

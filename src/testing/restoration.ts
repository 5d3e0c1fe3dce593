/** Asks a session of the real-size page until it has nothing left to do, and gathers its frame. */
export function frameFor(work) {
  let frame = {};
  return (request) => {
    do frame = { ...frame, ...work({ own: null, wantsReference: true, ...request }, () => true) };
    while (frame.waitsFor);
    return frame;
  };
}

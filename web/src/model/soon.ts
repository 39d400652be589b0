const [QUARTER, TIME_TO_PLAN] = [15 * 60_000, 10 * 60_000];

/** When a new mission starts: at a quarter of an hour that leaves time to plan it, by this computer's clock. */
export function soon() {
  const start = new Date(Math.ceil((Date.now() + TIME_TO_PLAN) / QUARTER) * QUARTER);
  return { start, local: new Date(start.getTime() - start.getTimezoneOffset() * 60_000).toISOString().slice(0, 19) };
}

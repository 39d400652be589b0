import type { Clock } from "../model/clock";
import type { Span } from "../model/nights";

/** In pixels, however long the night and whatever the zoom. */
const FOLD_WIDTH = 20;

export type TimeScale = ReturnType<typeof timeScale>;

/** Lays the minutes up to `end` along a lane, with each night folded into a narrow strip. */
export function timeScale(end: number, nights: readonly Span[]) {
  const awake = end - nights.reduce((sum, night) => sum + night.until - night.from, 0) || 1;
  const foldsWidth = FOLD_WIDTH * nights.length;

  /** A share of the lane's width plus some pixels, so that a zoom needs no bar drawn again. */
  function locate(minute: number) {
    let [shown, folds] = [Math.min(minute, end), 0];
    for (const { from, until } of nights) {
      const folded = Math.max(0, Math.min(minute, until) - from);
      shown -= folded;
      folds += folded / (until - from);
    }
    const share = shown / awake;
    return { share, pixels: folds * FOLD_WIDTH - share * foldsWidth };
  }

  function pixel(minute: number, lane: number) {
    const { share, pixels } = locate(minute);
    return share * lane + pixels;
  }

  return {
    /** The minutes outside the folds. */
    awake,
    foldsWidth,
    pixel,
    /** The style of what covers these minutes. */
    box(from: number, to = from) {
      const [a, b] = [locate(from), locate(to)];
      const length = (share: number, pixels: number) => `calc(${(100 * share).toFixed(4)}% + ${pixels.toFixed(2)}px)`;
      const left = length(a.share, a.pixels);
      return to === from ? { left } : { left, width: length(b.share - a.share, b.pixels - a.pixels) };
    },
    /** Round times outside the folds, at least `gap` pixels apart. */
    ticks(clock: Clock, lane: number, gap: number) {
      const perMinute = (lane - foldsWidth) / awake;
      const found: number[] = [];
      for (const [i, from] of [0, ...nights.map((night) => night.until)].entries()) {
        const until = nights[i]?.from ?? end;
        for (const tick of from < until ? clock.ticks(from, until, ((until - from) * perMinute) / gap) : []) {
          const last = found.at(-1);
          if (last === undefined || pixel(tick, lane) - pixel(last, lane) >= gap - 1) found.push(tick);
        }
      }
      return found;
    },
  };
}

import type { Step, TeamView } from "../api/types";

export interface Span {
  from: number;
  until: number;
}

/** A shorter lull is a break, and stays in view. */
const SHORTEST_NIGHT = 180;

/** Where nobody works or drives for hours, while most teams are off duty. */
export function nightsOf(teams: readonly TeamView[], end: number): Span[] {
  const used = teams.filter((team) => !team.standsBy);
  const changes = used
    .flatMap((team) => team.steps)
    .flatMap(({ kind, from, to }) => [
      { kind, minute: from, by: 1 },
      { kind, minute: to ?? end, by: -1 },
    ])
    .sort((a, b) => a.minute - b.minute);

  const teamsAt: Record<Step["kind"], number> = { work: 0, drive: 0, rest: 0, off: 0, down: 0, seen: 0 };
  const lulls: Span[] = [];
  let from = 0;
  for (const { kind, minute, by } of changes) {
    const until = Math.min(minute, end);
    const { work, drive, rest, off, down } = teamsAt;
    const isQuiet = work + drive === 0 && rest + off > 0 && 2 * (rest + off + down) >= used.length;
    if (isQuiet && from < until) {
      const last = lulls.at(-1);
      if (last?.until === from) last.until = until;
      else lulls.push({ from, until });
    }
    teamsAt[kind] += by;
    from = until;
  }
  return lulls.filter((lull) => lull.until - lull.from >= SHORTEST_NIGHT);
}

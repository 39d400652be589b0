import type { Plan, Ways } from "../api/types";

/** An encoded polyline with five decimals, as a list of [longitude, latitude]. */
export function decode(encoded: string) {
  // A letter holds five bits of a number, the lowest first. One from "_" on says that more follow.
  const steps = (encoded.match(/[_-~]*[?-^]/g) ?? []).map((letters) => {
    const bits = Array.from(letters).reduceRight((high, letter) => high * 32 + ((letter.charCodeAt(0) - 63) % 32), 0);
    return bits % 2 ? -(bits + 1) / 2 : bits / 2;
  });
  const points: number[][] = [];
  for (let [i, lat, lon] = [0, 0, 0]; i < steps.length; i += 2) {
    [lat, lon] = [lat + steps[i]!, lon + steps[i + 1]!];
    points.push([lon / 1e5, lat / 1e5]);
  }
  return points;
}

/** The line of each drive that follows the roads. Drives that take the same way share one. */
export function linesOf(plan: Plan, ways?: Ways) {
  const lines = ways?.lines.map(decode) ?? [];
  const byDrive = new Map(ways?.drives.map(({ team, from, line }) => [`${from} ${team}`, lines[line]]));
  return new Map(
    plan.teams.flatMap(({ team, steps }) =>
      steps.flatMap((step) => {
        const line = step.kind === "drive" && byDrive.get(`${step.from} ${team}`);
        return line ? [[step, line] as const] : [];
      }),
    ),
  );
}

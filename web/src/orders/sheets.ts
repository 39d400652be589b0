import type { Day, Step, TeamView } from "../api/types";
import { isActive, type Scene } from "../model/scene";

/** What one team is still to do on one day. */
export interface Sheet {
  team: TeamView;
  day: Day;
  steps: Step[];
}

export const isAhead = (scene: Scene, step: Step) => step.to === null || step.to > scene.set.now;

export const teamOf = (scene: Scene, team: string) => scene.set.mission.teams.find(({ id }) => id === team);

/** One for each day on which the team goes out. */
export function sheetsOf(scene: Scene, team: TeamView): Sheet[] {
  const ahead = team.steps.filter((step) => isAhead(scene, step));
  const hasShifts = Boolean(teamOf(scene, team.team)?.shifts?.length);
  // A night shift stays on the sheet of its evening. Other work that runs past midnight is on that of each day.
  const runsInto = (day: Day, step: Step) =>
    step.kind === "work" && step.day < day.day && step.to! > (hasShifts ? day.until : day.from);
  return scene.plan.days
    .map((day) => ({ team, day, steps: ahead.filter((step) => step.day === day.day || runsInto(day, step)) }))
    .filter(({ steps }) => steps.some(isActive));
}

/** The places of the day in the order in which the team is there, from where it sets out. */
export function routeOf({ steps }: Sheet) {
  const active = steps.filter(isActive);
  const places = [active[0]?.origin, ...active.map((step) => step.place)].filter((place) => typeof place === "string");
  return places.filter((place, i) => place !== places[i - 1]);
}

/** What stands for each place in the table and on the map: numbers for work, B for the base, S for another start. */
export function signsOf(sheet: Sheet) {
  const worked = new Set(sheet.steps.flatMap((step) => (step.kind === "work" && step.place) || []));
  const signs = new Map([...worked].map((place, i) => [place, String(i + 1)]));
  for (const [i, place] of routeOf(sheet).entries())
    if (!signs.has(place)) signs.set(place, place === sheet.team.base ? "B" : i === 0 ? "S" : "·");
  return signs;
}

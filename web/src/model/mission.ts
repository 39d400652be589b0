import type { Mission } from "../api/types";

export type { Mission };
export type Place = NonNullable<Mission["places"]>[number];
export type Team = Mission["teams"][number];
export type Task = Mission["tasks"][number];
export type Crew = Record<string, string[]>;

export const idsOf = (items: readonly { id: string }[] = []) => items.map((item) => item.id);

export const skillsOf = (mission: Mission) => [
  ...new Set([
    ...mission.tasks.flatMap((task) => Object.keys(task.work ?? {})),
    ...mission.teams.flatMap((team) => Object.keys(team.skills ?? {})),
  ]),
];

/** Those that the travel defines, and those that teams name and that still lack a speed. */
export const modesOf = (mission: Mission) => [
  ...new Set([...Object.keys(mission.travel?.modes ?? {}), ...mission.teams.flatMap((team) => team.mode ?? [])]),
];

export const nameOf = (mission: { name?: string | null }) => mission.name?.trim() || "Unnamed mission";

export const teamsIn = (crew: Crew = {}) => Object.values(crew).flat();

export const crewText = (crew: Crew = {}) =>
  Object.entries(crew)
    .map(([skill, teams]) => `${skill}: ${teams.join(", ")}`)
    .join("; ");

// A mission as in its file: see docs/formats.md.

export type Crew = Record<string, string[]>;

export interface Mission {
  name?: string;
  start?: string;
  timeZone?: string;
  workUnit?: string;
  limits?: { makespan?: number; cost?: number; qualityLoss?: number };
  travel?: { minutes?: (number | null)[][]; speedKmh?: number; detour?: number };
  places?: Place[];
  teams: Team[];
  tasks: Task[];
}

export interface Place {
  id: string;
  lat?: number;
  lon?: number;
  shape?: GeoJSON.Polygon | GeoJSON.MultiPolygon;
}

export interface Team {
  id: string;
  base?: string;
  availableFrom?: number;
  skills?: Record<string, { rate: number; cost?: number; quality?: number }>;
  rests?: { from: number; until: number }[];
}

export interface Task {
  id: string;
  place?: string;
  work?: Record<string, number>;
  prep?: number;
  after?: string[];
  overrides?: { team: string }[];
  notBefore?: number;
  due?: number;
  pin?: { crew?: Crew; start?: number; without?: string[] };
}

export const idsOf = (items: readonly { id: string }[] = []) => items.map((item) => item.id);

export const skillsOf = (mission: Mission) => [
  ...new Set([
    ...mission.tasks.flatMap((task) => Object.keys(task.work ?? {})),
    ...mission.teams.flatMap((team) => Object.keys(team.skills ?? {})),
  ]),
];

export const nameOf = (mission: { name?: string | null }) => mission.name?.trim() || "Unnamed mission";

export const teamsIn = (crew: Crew = {}) => Object.values(crew).flat();

export const crewText = (crew: Crew = {}) =>
  Object.entries(crew)
    .map(([skill, teams]) => `${skill}: ${teams.join(", ")}`)
    .join("; ");

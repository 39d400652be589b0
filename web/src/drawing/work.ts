import { skillsOf, type Mission, type Place } from "../model/mission";
import { isLine } from "../model/shapes";
import type { Piece } from "./api";
import type { Figure } from "./useSketch";

/** A team has one rate for each skill, so what is measured differently needs a skill of its own. */
const USUAL = {
  area: { skill: "survey", unit: "km2" },
  line: { skill: "patrol", unit: "km" },
  point: { skill: "inspect", unit: "site" },
};

const PER_SQUARE_KM = new Map(Object.entries({ km2: 1, "km²": 1, ha: 100, m2: 1e6, "m²": 1e6 }));

/** What a team on foot might do in an hour. They are there to be typed over. */
const HOURLY = new Map(Object.entries({ km: 3, site: 2, buildings: 12 }));
const HOURLY_SQUARE_KM = 0.1;

export const figureOf = (place: Place): Figure => (!place.shape ? "point" : isLine(place) ? "line" : "area");

export const countsBuildings = (mission: Mission) => /^buildings?$/i.test(mission.workUnit ?? "");

/** Six digits are more than any outline is good for, and few enough to read. */
export const rounded = (value: number) => Number(value.toPrecision(6));

/** Each skill that is needed somewhere, with the figure of that place. */
function usesOf(mission: Mission) {
  const places = new Map(mission.places?.map((place) => [place.id, place]));
  return mission.tasks.flatMap(({ place, work }) => {
    const at = places.get(place ?? "");
    return Object.keys(work ?? {}).map((skill) => ({ skill, figure: at && figureOf(at) }));
  });
}

/** The skill of a new figure: that of the last one like it, or else one that the teams have and no task needs. */
export function skillFor(mission: Mission, figure: Figure) {
  const uses = usesOf(mission);
  const usual = Object.values(USUAL).map(({ skill }) => skill);
  const spare = skillsOf(mission).find((skill) => !usual.includes(skill) && !uses.some((use) => use.skill === skill));
  const like = uses.findLast((use) => use.figure === figure)?.skill;
  return like ?? (figure === "area" ? spare : undefined) ?? USUAL[figure].skill;
}

/** The mission's unit once it has this figure too. Areas, lines and sites together have none. */
export function unitWith({ tasks, workUnit }: Mission, figure: Figure) {
  const isUsual = Object.values(USUAL).some(({ unit }) => unit === workUnit);
  if (tasks.length === 0 && (isUsual || !workUnit)) return USUAL[figure].unit;
  return isUsual && workUnit !== USUAL[figure].unit ? undefined : workUnit;
}

/** A line, and a site with the usual skill, are measured in a unit of their own, whatever the mission's is. */
function ownUnit(figure: Figure | undefined, skill: string) {
  return figure === "line" || (figure === "point" && skill === USUAL.point.skill) ? USUAL[figure].unit : undefined;
}

/** The unit to print with work at a place: the mission's, or none where that may be wrong. Phrases.cs does the same. */
export function unitAt({ workUnit }: Mission, place: Place | undefined, skill: string) {
  const own = ownUnit(place && figureOf(place), skill);
  return own && own !== workUnit ? undefined : workUnit;
}

/** What the work on a skill is counted in. */
export function unitOf(mission: Mission, skill: string) {
  const use = usesOf(mission).find((each) => each.skill === skill);
  const figure = use ? use.figure : ((["line", "point"] as const).find((it) => USUAL[it].skill === skill) ?? "area");
  return ownUnit(figure, skill) ?? mission.workUnit ?? (figure === "area" ? USUAL.area.unit : "unit");
}

/** Such as "km²" or "sites". */
export const unitWords = (unit: string) => unit.replace(/m2$/, "m²").replace(/^(site|unit)$/, "$&s");

/** Per hour: that of the last team with the skill, or else a usual one for its unit. */
export function hourlyRate(mission: Mission, skill: string) {
  const rate = mission.teams.map((team) => team.skills?.[skill]?.rate).findLast((each) => typeof each === "number");
  if (rate !== undefined) return rounded(60 * rate);
  const unit = unitOf(mission, skill);
  return PER_SQUARE_KM.has(unit) ? HOURLY_SQUARE_KM * PER_SQUARE_KM.get(unit)! : HOURLY.get(unit);
}

/** Undefined where the unit is none that a map can tell. */
export function workOf(piece: Piece, unit = USUAL.area.unit) {
  const size = piece.km || (piece.buildings ?? piece.squareKm * (PER_SQUARE_KM.get(unit) ?? 0));
  return size > 0 ? rounded(size) : undefined;
}

/** Those that a task needs and no team has. */
export const lackingSkills = (mission: Mission) =>
  skillsOf({ ...mission, teams: [] }).filter((skill) => !mission.teams.some((team) => team.skills?.[skill]));

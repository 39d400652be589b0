import { freeName, withNewRow, withoutRow, withRow } from "../editor/draft";
import { idsOf, type Mission, type Place, type Task } from "../model/mission";
import { amount } from "../model/words";
import type { Corner, Piece, Shape } from "./api";
import {
  countsBuildings,
  figureOf,
  hourlyRate,
  lackingSkills,
  rounded,
  skillFor,
  unitOf,
  unitWith,
  unitWords,
  workOf,
} from "./work";

/** An edit of the map, with the place to select after it and what to tell of it. */
export interface Outcome {
  mission: Mission;
  chosen?: string;
  said: string;
}

const NAMES = { area: "Area 1", line: "Line 1", point: "Site 1" };

export const namesIn = (mission: Mission) => [...idsOf(mission.places), ...idsOf(mission.tasks)];

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export const tasksAt = (mission: Mission, place: string) => mission.tasks.filter((task) => task.place === place);

export const placeOf = (id: string, { lat, lon, shape }: Piece): Place => ({ id, lat, lon, shape });

export function indexOf(mission: Mission, id: string) {
  const index = idsOf(mission.places).indexOf(id);
  if (index < 0) throw new Error(`${id} is no longer on the map.`);
  return index;
}

/** What a cell holds that is no number stays, for the server to explain. */
export const times = (value: number, factor: number) => (typeof value === "number" ? rounded(value * factor) : value);

export const scaled = ({ work }: Task, factor: number) =>
  work && Object.fromEntries(Object.entries(work).map(([skill, size]) => [skill, times(size, factor)]));

function withPlace(mission: Mission, place: Place) {
  const grown = withNewRow(mission, "places");
  return withRow(grown, "places", grown.places!.length - 1, place);
}

const legsOf = ({ travel, roads }: Mission) =>
  travel?.minutes && !roads ? " The mission's table of minutes has no legs to it yet: add them in the workbook." : "";

/** The first base is that of all teams without one. */
export function withBase(mission: Mission, [lon, lat]: Corner): Outcome {
  const id = freeName("Base", namesIn(mission));
  const teams = mission.teams.map((team) =>
    team.base ? team : { ...team, base: id, returnToBase: team.returnToBase ?? (team.shifts ? true : undefined) },
  );
  const isUsed = teams.length === 0 || teams.some((team) => team.base === id);
  return {
    mission: { ...withPlace(mission, { id, lat, lon }), teams },
    chosen: id,
    said: `${id} is set. ${isUsed ? "Teams start here." : "Name it as the Base of its teams."}${legsOf(mission)}`,
  };
}

/** Sectors weigh by their buildings, so the usual priority of 1 would put a new one last. It gets their mean. */
function priorityOf({ tasks }: Mission, skill: string, size: number) {
  const like = tasks.filter((task) => task.work?.[skill] && task.priority);
  const mean = sum(like.map((task) => task.priority!)) / sum(like.map((task) => task.work![skill]!));
  return mean > 0 ? rounded(mean * size) : undefined;
}

/** Adds a place with its task. If no team has the skill yet, all get it, so that the task is not left undone. */
export function withTask(before: Mission, drawn: Piece | Corner): Outcome {
  const spot = Array.isArray(drawn) ? { id: "", lat: drawn[1], lon: drawn[0] } : placeOf("", drawn);
  const figure = figureOf(spot);
  const id = freeName(NAMES[figure], namesIn(before));
  const [skill, workUnit] = [skillFor(before, figure), unitWith(before, figure)];
  const size = Array.isArray(drawn) ? 1 : workOf(drawn, workUnit);
  const priority = size && countsBuildings(before) ? priorityOf(before, skill, size) : undefined;
  const tasks = [...before.tasks, { id, place: id, work: { [skill]: size ?? 0 }, priority }];
  let mission: Mission = { ...withPlace(before, { ...spot, id }), workUnit, tasks };

  const unit = unitWords(unitOf(mission, skill));
  let said =
    size === undefined
      ? `The map cannot tell the ${unit} of ${id}. Type its work.`
      : `${id} is added${figure === "point" ? "" : `, with ${amount(size)} ${unit}`}.`;
  const hourly = hourlyRate(mission, skill);
  if (hourly && mission.teams.length > 0 && lackingSkills(mission).includes(skill)) {
    const ability = { [skill]: { rate: hourly / 60 } };
    mission = { ...mission, teams: mission.teams.map((team) => ({ ...team, skills: { ...team.skills, ...ability } })) };
    said += ` All teams can now ${skill}, at ${hourly} ${unit} an hour.`;
  }
  return { mission, chosen: id, said: said + legsOf(mission) };
}

export function withoutPlace(before: Mission, id: string): Outcome {
  let mission = withoutRow(before, "places", indexOf(before, id));
  for (let index = before.tasks.length - 1; index >= 0; index--)
    if (before.tasks[index]!.place === id) mission = withoutRow(mission, "tasks", index);
  const count = before.tasks.length - mission.tasks.length;
  return { mission, said: `${id} is deleted${["", ", with its task"][count] ?? `, with its ${count} tasks`}.` };
}

/** A task that is named after the place keeps up with it. */
export function withName(before: Mission, id: string, name: string): Outcome {
  if (!name) throw new Error("A place needs a name.");
  if (namesIn(before).includes(name)) throw new Error(`${name} is taken. Choose another name.`);
  const [place, task] = [indexOf(before, id), before.tasks.findIndex((it) => it.id === id && it.place === id)];
  let mission = withRow(before, "places", place, { ...before.places![place]!, id: name });
  if (task >= 0) mission = withRow(mission, "tasks", task, { ...mission.tasks[task]!, id: name });
  return { mission, chosen: name, said: `${id} is now ${name}.` };
}

export function withSpot(mission: Mission, id: string, [lon, lat]: Corner): Outcome {
  const place: Place = { id, lat, lon };
  return { mission: withRow(mission, "places", indexOf(mission, id), place), chosen: id, said: `${id} is moved.` };
}

export function withCornerMoved(shape: Shape, from: Corner, to: Corner) {
  const move = (node: unknown[]): unknown[] =>
    Array.isArray(node[0]) ? (node as unknown[][]).map(move) : node[0] === from[0] && node[1] === from[1] ? to : node;
  return { ...shape, coordinates: move(shape.coordinates) } as Shape;
}

/** The work grows and shrinks with the shape, so a figure that was typed keeps its proportion. */
export function withShape(before: Mission, id: string, old: Piece, piece: Piece): Outcome {
  const isCounted = !!old.buildings && piece.buildings !== null;
  const factor = isCounted
    ? piece.buildings! / old.buildings!
    : (piece.km || piece.squareKm) / (old.km || old.squareKm);
  const tasks = before.tasks.map((task) => (task.place === id ? { ...task, work: scaled(task, factor) } : task));
  return {
    mission: withRow({ ...before, tasks }, "places", indexOf(before, id), placeOf(id, piece)),
    chosen: id,
    said: `${id} has ${Math.round(100 * factor)}% of its former ${isCounted ? "buildings" : "size"} and work.`,
  };
}

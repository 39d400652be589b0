import { freeName, withoutRow, withRow, withRowsFor } from "../editor/draft";
import type { Mission, Task } from "../model/mission";
import type { Piece } from "./api";
import { indexOf, namesIn, placeOf, scaled, sum, tasksAt, times, type Outcome } from "./places";
import { countsBuildings, rounded } from "./work";

const LEAST_PRIORITY = 0.001;

const distinct = <T>(items: T[]) => (items.length > 0 ? [...new Set(items)] : undefined);

/** Puts the pieces in place of an area. Each gets its share of every task there, and what waited waits for all. */
export function divided(before: Mission, id: string, pieces: Piece[]): Outcome {
  const isCounted = pieces.some((piece) => piece.buildings);
  const sizes = pieces.map((piece) => (isCounted ? piece.buildings! : piece.squareKm));
  const shares = sizes.map((size) => size / sum(sizes));
  const taken = namesIn(before);
  const partsOf = (whole: string) =>
    pieces.map((_, i) => {
      taken.push(freeName(`${whole}.${i + 1}`, taken));
      return taken.at(-1)!;
    });
  const places = partsOf(id);
  const parts = new Map(tasksAt(before, id).map((task) => [task.id, task.id === id ? places : partsOf(task.id)]));

  const partOf = (task: Task, i: number): Task => ({
    ...task,
    id: parts.get(task.id)![i]!,
    place: places[i],
    work: scaled(task, shares[i]!),
    instructions: instructionsOf(task, `Part of ${task.id}, which has`),
    priority: Math.max(LEAST_PRIORITY, times(task.priority ?? 1, shares[i]!)) || task.priority,
    // A crew cannot begin everywhere at once, and a piece without buildings needs none.
    pin: task.pin && shares[i] ? (i === shares.findIndex(Boolean) ? task.pin : unpinnedInTime(task.pin)) : undefined,
  });
  const tasks = before.tasks
    .flatMap((task) => (task.place === id ? pieces.map((_, i) => partOf(task, i)) : task))
    .map((task) => ({ ...task, after: task.after?.flatMap((other) => parts.get(other) ?? other) }));
  const teams = before.teams.map((team) => (team.base === id ? { ...team, base: places[0] } : team));
  const rows = pieces.map((piece, i) => placeOf(places[i]!, piece));
  const why = countsBuildings(before) ? ", since no extract has its buildings" : "";
  const measure = isCounted ? "buildings" : `ground${why}`;
  return {
    mission: withRowsFor({ ...before, tasks, teams }, "places", indexOf(before, id), rows),
    chosen: places[0],
    said: `${id} is now ${pieces.length} sectors. They share its work and priority by ${measure}.`,
  };
}

/** A sector's instructions begin with its size. In the orders of a piece or a union, they must say whose that is. */
const instructionsOf = ({ instructions }: Task, whose: string) =>
  instructions?.replace(/^[\d,.]+ (buildings?|km2|ha|m2)[.:]/, (size) => `${whose} ${size}`);

const unpinnedInTime = ({ crew, without }: NonNullable<Task["pin"]>) => (crew || without) && { crew, without };

/** Joins the other area to this one. Their tasks become one where each has one, or else where the skills are alike. */
export function merged(before: Mission, id: string, other: string, piece: Piece): Outcome {
  const [own, theirs] = [tasksAt(before, id), tasksAt(before, other)];
  const needs = (task: Task) => String(Object.keys(task.work ?? {}).toSorted());
  const isAlike = (a: Task, b: Task) => (own.length === 1 && theirs.length === 1) || needs(a) === needs(b);
  const into = new Map<string, string>();
  let tasks = before.tasks;
  let hadOtherHours = false;
  for (const task of theirs) {
    const twin = own.find((each) => isAlike(each, task) && ![...into.values()].includes(each.id));
    if (!twin) continue;
    into.set(task.id, twin.id);
    hadOtherHours ||= !!twin.open && !!task.open && JSON.stringify(twin.open) !== JSON.stringify(task.open);
    tasks = tasks.flatMap((each) => (each === task ? [] : each === twin ? joined(twin, task) : each));
  }
  tasks = tasks.map((task) => ({
    ...task,
    place: task.place === other ? id : task.place,
    after: distinct((task.after ?? []).map((it) => into.get(it) ?? it).filter((it) => it !== task.id)),
  }));
  for (const twin of into.values()) refuseLoop(tasks, twin);

  const teams = before.teams.map((team) => (team.base === other ? { ...team, base: id } : team));
  const grown = withRow({ ...before, tasks, teams }, "places", indexOf(before, id), placeOf(id, piece));
  const hours = hadOtherHours ? ` The open hours are those of ${id}.` : "";
  return {
    mission: withoutRow(grown, "places", indexOf(before, other)),
    chosen: id,
    said: `${other} is now part of ${id}, with its work and priority.${hours}`,
  };
}

/** Both tasks' work, under the stricter of their times. Where only one value can hold, it is the first one's. */
function joined(a: Task, b: Task): Task {
  const either = (x: number | undefined, y: number | undefined, both: (x: number, y: number) => number) =>
    typeof x === "number" && typeof y === "number" ? both(x, y) : (x ?? y);
  const add = (x: number, y: number) => rounded(x + y);
  const skills = Object.keys({ ...a.work, ...b.work });
  const crew = (a.pin?.crew || b.pin?.crew) && { ...b.pin?.crew, ...a.pin?.crew };
  const pinned = Object.values(crew ?? {}).flat();
  const without = [a, b].flatMap((task) => task.pin?.without ?? []).filter((team) => !pinned.includes(team));
  const overrides = new Map(
    [b, a].flatMap((task) => task.overrides ?? []).map((it) => [`${it.team}\n${it.skill}`, it]),
  );
  return {
    ...b,
    ...a,
    work: Object.fromEntries(skills.map((skill) => [skill, either(a.work?.[skill], b.work?.[skill], add)!])),
    priority: either(a.priority ?? 1, b.priority ?? 1, add),
    prep: either(a.prep, b.prep, Math.max),
    maxDuration: a.maxDuration && b.maxDuration && either(a.maxDuration, b.maxDuration, add),
    maxTeams: a.maxTeams && b.maxTeams && either(a.maxTeams, b.maxTeams, Math.max),
    notBefore: either(a.notBefore, b.notBefore, Math.max),
    due: either(a.due, b.due, Math.min),
    after: [...(a.after ?? []), ...(b.after ?? [])],
    overrides: distinct([...overrides.values()]),
    pin: (a.pin || b.pin) && { crew, without: distinct(without), start: either(a.pin?.start, b.pin?.start, Math.min) },
    instructions: distinct([a, b].map((task) => instructionsOf(task, `${task.id} has`)).filter(Boolean))?.join(" "),
  };
}

function refuseLoop(tasks: Task[], id: string) {
  const waits = new Map(tasks.map((task) => [task.id, task.after ?? []]));
  const earlier = new Set(waits.get(id));
  for (const task of earlier) {
    if (waits.get(task)?.includes(id))
      throw new Error(`${task} must come between the two, so they cannot be one. Change its After first.`);
    for (const next of waits.get(task) ?? []) earlier.add(next);
  }
}

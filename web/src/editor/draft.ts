import { idsOf, type Mission } from "../model/mission";

/** Unsaved edits. A cell may hold any text until the server has checked it. */
export interface Draft {
  mission: Mission;
  revision: number;
  /** Under another start or time zone, the times move rather than stay as the clock shows them. */
  movesTimes?: boolean;
}

export type Table = "teams" | "tasks" | "places";

export type Path = readonly string[];

type Matrix = (number | null)[][];

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((node, key) => Object.getOwnPropertyDescriptor(node ?? {}, key)?.value, root);
}

/** A copy with the value changed. Undefined removes it, and any object that this leaves empty. */
export function withValue<T>(root: T, [key, ...rest]: Path, value: unknown): T {
  const child = rest.length > 0 ? withValue(valueAt(root, [key!]) ?? {}, rest, value) : value;
  const copy: Record<string, unknown> = { ...root, [key!]: child };
  if (child === undefined || (rest.length > 0 && Object.keys(child as object).length === 0)) delete copy[key!];
  return copy as T;
}

export function withRow(mission: Mission, table: Table, index: number, row: { id: string }): Mission {
  const rows: { id: string }[] = mission[table] ?? [];
  const changed = { ...mission, [table]: rows.with(index, row) };
  // A name that two rows share for a moment must not take the other row's references along.
  const isUnique = (id: string) => id && !rows.some((other, i) => i !== index && other.id === id);
  const old = rows[index]!.id;
  return old !== row.id && isUnique(old) && isUnique(row.id) ? renamed(changed, table, old, row.id) : changed;
}

export function withNewRow(mission: Mission, table: Table): Mission {
  const grown = { ...mission, [table]: [...(mission[table] ?? []), { id: "" }] };
  if (table !== "places") return grown;
  return withMatrices(grown, (matrix) => [...matrix.map((row) => [...row, null]), [...matrix.map(() => null), 0]]);
}

/** Puts several rows in place of one, and leaves references as they are. Each place has the legs of the one. */
export function withRowsFor(mission: Mission, table: Table, index: number, rows: { id: string }[]): Mission {
  const old: { id: string }[] = mission[table] ?? [];
  const grown = { ...mission, [table]: old.toSpliced(index, 1, ...rows) };
  const spread = <T>(items: T[]) => items.flatMap((item, i) => (i === index ? rows.map(() => item) : [item]));
  return table === "places" ? withMatrices(grown, (matrix) => spread(matrix.map(spread))) : grown;
}

/** The copy comes next, under the next free number. A team's leader, radio and phone are its own. */
export function withCopy(mission: Mission, table: Table, index: number): Mission {
  const rows: { id: string }[] = mission[table] ?? [];
  const own = ["leader", "radio", "phone"].reduce((row, field) => withValue(row, [field], undefined), rows[index]!);
  return withRowsFor(mission, table, index, [rows[index]!, { ...own, id: freeName(own.id, idsOf(rows)) }]);
}

/** The name if it is free, or else with the next number that is: "Boat" gives "Boat 2", and that "Boat 3". */
export function freeName(name: string, taken: readonly string[]) {
  const used = new Set(taken);
  const [, stem = `${name} `, digits = "1"] = /^(.*?)(\d{1,9})$/.exec(name) ?? [];
  let free = name;
  for (let next = Number(digits) + 1; used.has(free); next++) free = stem + String(next).padStart(digits.length, "0");
  return free;
}

export function withoutRow(mission: Mission, table: Table, index: number): Mission {
  const rows: { id: string }[] = mission[table] ?? [];
  const shrunk = { ...mission, [table]: rows.toSpliced(index, 1) };
  const { id } = rows[index]!;
  if (table === "places") {
    const isGone = rows.filter((row) => row.id === id).length === 1;
    const teams = mission.teams.map((team) =>
      isGone && team.base === id ? { ...team, base: undefined, returnToBase: undefined } : team,
    );
    return withMatrices({ ...shrunk, teams }, (matrix) =>
      matrix.toSpliced(index, 1).map((row) => row.toSpliced(index, 1)),
    );
  }
  return rows.filter((row) => row.id === id).length > 1 ? shrunk : renamed(shrunk, table, id);
}

/** Changes the mission's own matrix of travel times, and that of each mode. */
export function withMatrices(mission: Mission, change: (matrix: Matrix) => Matrix): Mission {
  const paths = [["travel"], ...Object.keys(mission.travel?.modes ?? {}).map((mode) => ["travel", "modes", mode])];
  return paths.reduce((changed, path) => {
    const matrix = valueAt(changed, [...path, "minutes"]) as Matrix | undefined;
    return matrix ? withValue(changed, [...path, "minutes"], change(matrix)) : changed;
  }, mission);
}

/** Follows a new name through all that refers to it. Without one, the references go. */
function renamed(mission: Mission, table: Table, old: string, name?: string): Mission {
  const one = (id?: string) => (id === old ? name : id);
  const all = (ids?: string[]) => ids?.flatMap((id) => one(id) ?? []);
  const tasks = mission.tasks.map((task) => {
    if (table === "places") return { ...task, place: one(task.place) };
    if (table === "tasks") return { ...task, after: all(task.after) };
    const { pin } = task;
    const crew = pin?.crew && Object.fromEntries(Object.entries(pin.crew).map(([skill, ids]) => [skill, all(ids)!]));
    const overrides = task.overrides?.flatMap((entry) => all([entry.team])!.map((team) => ({ ...entry, team })));
    return { ...task, overrides, pin: pin && { ...pin, crew, without: all(pin.without) } };
  });
  const teams = table === "places" ? mission.teams.map((team) => ({ ...team, base: one(team.base) })) : mission.teams;
  return { ...mission, teams, tasks };
}

import type { Hours } from "../api/types";
import type { Clock } from "../model/clock";
import { wordsFor } from "../model/hours";
import { idsOf, modesOf, type Mission } from "../model/mission";
import { crew, hours, names, number, oneOf, per, start, text, time, yesOrNo, type Codec } from "./cells";
import type { Path, Table } from "./draft";

export interface Column {
  title: string;
  path: Path;
  codec: Codec;
  width: "narrow" | "medium" | "broad";
  /** The unit, the skill or an example. */
  note?: string;
  skill?: string;
}

const column =
  (width: Column["width"]) =>
  (title: string, path: Path, codec: Codec, note?: string): Column => ({ title, path, codec, width, note });
const [narrow, medium, broad] = [column("narrow"), column("medium"), column("broad")];

/** A matrix is edited in the workbook. */
function speedColumns({ travel }: Mission, mode?: string) {
  if ((mode === undefined ? travel : travel?.modes?.[mode])?.minutes) return [];
  const [path, suffix] = mode === undefined ? [["travel"], ""] : [["travel", "modes", mode], ` (${mode})`];
  return [
    broad(`Speed${suffix}`, [...path, "speedKmh"], number, "km/h"),
    broad(`Detour${suffix}`, [...path, "detour"], number, "A factor on the straight line"),
  ];
}

/**
 * Named as in docs/commander/tables.md.
 * @param isHourly Whether rates and costs are shown per hour.
 */
export function columnsOf(
  mission: Mission,
  skills: readonly string[],
  clock: Clock,
  worded: Hours,
  given: Mission,
  isHourly: boolean,
): Record<Table | "settings", Column[]> {
  const moment = time(clock);
  const when = clock.isSet ? "hh:mm" : "minute";
  const teams = idsOf(mission.teams);
  const place = oneOf(idsOf(mission.places));
  const windows = hours(wordsFor(worded.windows));
  const [paced, pace] = isHourly ? [per(60), " /h"] : [per(1), ""];
  const daytime = clock.isSet ? "07:00-19:00; …" : "0-12h every 1d; …";
  return {
    teams: [
      broad("Team", ["id"], text),
      broad("Base", ["base"], place),
      broad("Shift", ["shifts"], windows, daytime),
      medium("Return to base", ["returnToBase"], yesOrNo, "yes or no"),
      medium("Available from", ["availableFrom"], moment, when),
      medium("Available until", ["availableUntil"], moment, when),
      ...skills.flatMap((skill) => [
        { ...narrow("Rate", ["skills", skill, "rate"], paced, skill + pace), skill },
        { ...narrow("Cost", ["skills", skill, "cost"], paced, skill + pace), skill },
        { ...narrow("Quality", ["skills", skill, "quality"], number, skill), skill },
      ]),
      broad("Rests", ["rests"], hours(wordsFor(worded.rests)), clock.isSet ? "daily 12:00-12:30; …" : "360-405; …"),
      medium("Mode", ["mode"], oneOf(modesOf(mission)), "of travel"),
      narrow("Travel cost", ["travelCost"], paced, isHourly ? "an hour" : "a minute"),
      narrow("Speed factor", ["speedFactor"], number),
      broad("Leader", ["leader"], text),
      medium("Radio", ["radio"], text),
      broad("Phone", ["phone"], text),
      broad("Instructions", ["instructions"], text, "for every day's orders"),
    ],
    tasks: [
      broad("Task", ["id"], text),
      broad("Place", ["place"], place),
      ...skills.map((skill) => ({ ...narrow("Work", ["work", skill], number, skill), skill })),
      narrow("Prep", ["prep"], number, "minutes"),
      narrow("Max duration", ["maxDuration"], number, "minutes"),
      narrow("Max teams", ["maxTeams"], number),
      broad("After", ["after"], names(idsOf(mission.tasks)), "task, task"),
      broad("Open", ["open"], windows, daytime),
      narrow("Split", ["split"], yesOrNo, "yes or no"),
      medium("Not before", ["notBefore"], moment, when),
      medium("Due", ["due"], moment, when),
      narrow("Priority", ["priority"], number),
      broad("Pinned crew", ["pin", "crew"], crew(teams), "skill: team, team; …"),
      medium("Pinned start", ["pin", "start"], moment, when),
      broad("Kept off", ["pin", "without"], names(teams), "team, team"),
      broad("Instructions", ["instructions"], text, "for its crews"),
    ],
    places: [
      broad("Place", ["id"], text),
      broad("Latitude", ["lat"], text),
      broad("Longitude", ["lon"], text),
      broad("Position", ["position"], text, "or both, MGRS or UTM"),
    ],
    settings: [
      broad("Name", ["name"], text),
      broad("Start", ["start"], start(given, clock), "Such as 2030-06-12 06:00, in the time zone"),
      broad("Time zone", ["timeZone"], oneOf(Intl.supportedValuesOf("timeZone")), "Such as Europe/Vienna"),
      broad("Work unit", ["workUnit"], text, "Such as ha"),
      ...speedColumns(mission),
      ...modesOf(mission).flatMap((mode) => speedColumns(mission, mode)),
      broad("Objectives", ["objectives"], names([]), "Of makespan or wait, cost, and quality"),
      broad("Finish by", ["limits", "makespan"], moment, `A limit: ${when}`),
      broad("Max wait", ["limits", "wait"], number, "A limit on the mean wait, in minutes"),
      broad("Max cost", ["limits", "cost"], number, "A limit"),
      broad("Max quality loss", ["limits", "qualityLoss"], number, "A limit"),
    ],
  };
}

export type Columns = ReturnType<typeof columnsOf>;

export const cellId = (table: string, row: number | undefined, column: number) => `cell-${table}-${row ?? 0}-${column}`;

export const choicesId = ({ path }: Pick<Column, "path">) => `choices-${path.join("-")}`;

/** The cell that a fault's path, such as "tasks[3].work.urban", points at. What has no column gives only its row. */
export function locate(path: string, columns: Columns) {
  const [, listed, index, rest] = /^(teams|tasks|places)\[(\d+)\]\.?(.*)$/.exec(path) ?? [];
  const table = (listed ?? "settings") as keyof Columns;
  const field = `${(rest ?? path).replace(/\[['"]?(.*?)['"]?\]/g, ".$1")}.`;
  const column = columns[table].findIndex(({ path }) => {
    const own = `${path.join(".")}.`;
    return field.startsWith(own) || own.startsWith(field);
  });
  return listed || column >= 0
    ? { table, row: listed ? Number(index) : undefined, column: column < 0 ? undefined : column }
    : undefined;
}

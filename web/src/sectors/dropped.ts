import { keepOnly, layerOf, type Layer } from "./api";
import { amend, ELSEWHERE, withTable, type Form } from "./form";

const MAP = /\.(json|geojson|kml|kmz|zip|gpkg|xml|csv)$/i;
const TASKS = /^tasks?\b.*\.csv$/i;

/** The parts that files play on the screen, going by what is in them. */
export async function partsOf(files: File[]) {
  const layers = await Promise.all(files.map(layerOf));
  const all = (kind: Layer["kind"]) => files.filter((_, i) => layers[i]!.kind === kind);
  const [[source], [footprint], [table]] = [all("buildings"), [...all("footprint"), ...all("areas")], all("table")];
  const parts: Partial<Form> = {
    ...(source && { source }),
    ...(footprint && { footprint, within: undefined }),
    ...(table && withTable(table)),
  };
  return {
    parts,
    others: files.filter((file) => ![source, footprint, table].includes(file)),
    /** Polygons alone may well be the areas of a mission. */
    areNoMission: all("buildings").length + all("footprint").length > 0,
  };
}

/**
 * Makes the screen ready for files that are no mission, but something to make sectors from.
 * @returns Whether they are.
 */
export async function takeForSectors(files: File[], extract?: string) {
  const has = (name: RegExp) => files.some((file) => name.test(file.name));
  // There are three parts to play.
  if (files.length > 3 || !has(MAP) || has(TASKS)) return false;
  const { parts, others, areNoMission } = await partsOf(files).catch((error: Error) => {
    keepOnly();
    throw error;
  });
  const areTeamsAlone = !!extract && files.length === 1 && !!parts.table;
  const isTaken = (areNoMission || areTeamsAlone) && others.length === 0;
  if (isTaken) amend({ ...ELSEWHERE, extract, ...parts, dropped: areTeamsAlone ? undefined : files });
  else keepOnly();
  return isTaken;
}

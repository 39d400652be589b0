import { keepOnly, layerOf, type Layer } from "./api";
import { amend, ELSEWHERE, withTable, type Form } from "./form";

const MAP = /\.(json|geojson|kml|kmz|zip|gpkg|xml|csv)$/i;
const TASKS = /^tasks?\b.*\.csv$/i;

/** As many as the server keeps at once. */
const MOST_FILES = 8;

/** The parts that files play on the screen, going by what is in them. */
export async function partsOf(files: File[]) {
  const layers = await Promise.all(files.map(layerOf));
  // An agency's set has small layers beside the main ones, such as a few facilities beside all buildings.
  const all = (kind: Layer["kind"]) => files.filter((_, i) => layers[i]!.kind === kind).sort((a, b) => b.size - a.size);
  const [[source], [footprint], [table]] = [all("buildings"), [...all("footprint"), ...all("areas")], all("table")];
  const parts = {
    ...(source && { source }),
    ...(footprint && { footprint, within: undefined }),
    ...(table && withTable(table)),
    unused: files.filter((file) => ![source, footprint, table].includes(file)).map((file) => file.name),
  } satisfies Partial<Form>;
  return {
    parts,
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
  if (files.length > MOST_FILES || !has(MAP) || has(TASKS)) return false;
  const { parts, areNoMission } = await partsOf(files).catch((error: Error) => {
    keepOnly();
    throw error;
  });
  const areTeamsAlone = !!extract && files.length === 1 && !!parts.table;
  const isWhole = !!parts.source && !!parts.footprint;
  const isTaken = (areNoMission || areTeamsAlone) && (isWhole || parts.unused.length === 0);
  if (isTaken) amend({ ...ELSEWHERE, extract, ...parts, dropped: areTeamsAlone || isWhole ? undefined : files });
  else keepOnly();
  return isTaken;
}

type Properties = Record<string, string | number | boolean | undefined>;

export type Road = "trunk" | "primary" | "secondary" | "minor" | "service" | "path" | "rail" | "ferry";
export type Area = "land" | "wood" | "grass" | "water" | "building";
export type Kind = Road | Area | "river" | "stream" | "border" | "innerBorder";

const byWord = <T extends string>(words: Partial<Record<T, string>>) =>
  new Map(
    Object.entries<string | undefined>(words).flatMap(([kind, all]) =>
      all!.split(" ").map((word) => [word, kind as T]),
    ),
  );

const ROADS = byWord<Road>({
  trunk: "motorway trunk highway",
  primary: "primary major_road",
  secondary: "secondary tertiary medium_road motorway_link trunk_link primary_link secondary_link tertiary_link",
  minor: "minor minor_road residential unclassified living_street",
  service: "service pedestrian",
  path: "path track footway steps cycleway bridleway",
  rail: "rail narrow_gauge light_rail",
  ferry: "ferry",
});
const COVER = byWord<Area>({ wood: "wood forest", grass: "grass park pitch" });
const RANKS = ["city", "town", "village", "suburb", "hamlet", "quarter", "neighbourhood", "isolated_dwelling"];

/** The keys of OpenMapTiles, and of each version of Protomaps, with the most exact first. */
const KEYS = "class kind_detail pmap:kind_detail highway railway waterway natural landuse leisure place kind pmap:kind";
const wordsOf = (of: Properties) => KEYS.split(" ").flatMap((key) => (of[key] ? [String(of[key])] : []));
const find = <T>(kinds: Map<string, T>, of: Properties) => kinds.get(wordsOf(of).find((word) => kinds.has(word)) ?? "");

export const has = (of: Properties, what: "bridge" | "tunnel") =>
  of.brunnel === what || of[`is_${what}`] === true || (!!of[what] && of[what] !== "no");

/** What a line or an area is drawn as, if at all. */
export function kindOf(layer: string, of: Properties, isArea: boolean): Kind | undefined {
  switch (layer) {
    case "earth":
      return isArea ? "land" : undefined;
    case "landcover":
    case "landuse":
    case "natural":
    case "land":
      return isArea ? find(COVER, of) : undefined;
    case "water":
    case "waterway":
    case "physical_line":
      if (isArea) return "water";
      if (wordsOf(of).some((word) => word === "river" || word === "canal")) return "river";
      return wordsOf(of).some((word) => word === "stream" || word === "coast") ? "stream" : undefined;
    case "building":
    case "buildings":
      return isArea ? "building" : undefined;
    case "transportation":
    case "transportation_name":
    case "roads":
    case "transit":
      return isArea || wordsOf(of).includes("subway") ? undefined : find(ROADS, of);
    case "boundary":
    case "boundaries": {
      const level = Number(of.admin_level ?? of["pmap:min_admin_level"] ?? of.kind_detail);
      return of.maritime ? undefined : level <= 2 ? "border" : level <= 4 ? "innerBorder" : undefined;
    }
    default:
      return undefined;
  }
}

/** From 0 for a city, or -1 for a point that is no settlement. */
export const rankOf = (layer: string, of: Properties) =>
  layer === "place" || layer === "places" ? RANKS.findIndex((rank) => wordsOf(of).includes(rank)) : -1;

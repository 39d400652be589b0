import { call, get, missionPath, tileAt } from "../api/client";
import type { components } from "../api/generated/schema";
import { tilesOf } from "../api/source";
import type { Place } from "../model/mission";

type Schemas = components["schemas"];

export type Shape = NonNullable<Place["shape"]>;
export type Piece = Omit<Schemas["Piece"], "shape"> & { shape: Shape };
export type Position = Schemas["PositionView"];

/** Longitude, then latitude. */
export type Corner = number[];

export const positionOf = (text: string) => call<Position>("POST", "/api/positions", { text });

export async function backdropOf(mission: string, near?: Position) {
  const query = near ? `?near=${near.lat.toFixed(4)},${near.lon.toFixed(4)}` : "";
  const backdrop = await get<Schemas["Backdrop"] | undefined>(`${missionPath(mission)}/map${query}`);
  return backdrop && { tiles: tilesOf(backdrop.map, tileAt), bounds: backdrop.bounds };
}

/** @param buildings Whether to have them counted. */
export function geometry(mission: string, buildings: boolean) {
  const ask = (what: string, request: object) =>
    call<Piece[]>("POST", `${missionPath(mission)}/shapes/${what}`, { ...request, buildings });
  return {
    measure: (...shapes: Shape[]) => ask("measure", { shapes }),
    split: (shape: Shape, line: Corner[]) => ask("split", { shapes: [shape], line }),
    cut: (shape: Shape, parts: number) => ask("cut", { shapes: [shape], parts }),
    merge: (...shapes: Shape[]) => ask("merge", { shapes }),
  };
}

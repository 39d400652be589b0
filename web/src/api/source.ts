import type {
  BaseMap,
  Comparison,
  Coverage,
  Explanation,
  Plan,
  PlanSet,
  Reinforcements,
  Stress,
  TaskExplanation,
  Ways,
} from "./types";

/** The map's background. */
export interface Tiles {
  address: string;
  attribution?: string | null;
  /** Without it, the tiles are pictures. */
  vector?: VectorTiles;
}

export interface VectorTiles {
  minZoom: number;
  maxZoom: number;
  /** Gives nothing where there is no tile. */
  read(address: string): Promise<Uint8Array | undefined>;
}

export const tilesOf = (
  { address, attribution, vector, minZoom, maxZoom }: BaseMap,
  read: VectorTiles["read"],
): Tiles => ({
  address,
  attribution,
  vector: vector ? { minZoom, maxZoom, read } : undefined,
});

/** One plan set and its details, from the server or from inside a report. */
export interface Source {
  set: PlanSet;
  tiles?: Tiles;
  plan(id: number): Promise<Plan>;
  ways?(id: number): Promise<Ways | undefined>;
  explanation(id: number): Promise<Explanation>;
  stress(id: number): Promise<Stress>;
  coverage(id: number): Promise<Coverage>;
  /** A search of some seconds, which the signal ends. */
  reinforcements?(id: number, signal: AbortSignal): Promise<Reinforcements>;
  /** Against the plan that was being followed. */
  changes(id: number): Promise<Comparison>;
  compare?(id: number, against: number): Promise<Comparison>;
  explainTask?(id: number, task: string): Promise<TaskExplanation>;
}

/** A source lacks what was asked for, and trying again will not help. */
export class Absence extends Error {}

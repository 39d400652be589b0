import { call, get, missionPath } from "../api/client";
import type { components } from "../api/generated/schema";
import type { TypedEvent } from "../api/types";

type Schemas = components["schemas"];

export type News = Schemas["NewsView"];
export type OperationView = Omit<Schemas["OperationView"], "overdue"> & { overdue: Overdue[] };
export type Overdue = Omit<Schemas["OverdueView"], "confirmation"> & { confirmation: TypedEvent | null };
export type Situation = Schemas["SituationReport"];
export type TeamToTell = Schemas["TeamToTell"];
export type WorkLine = Schemas["WorkLine"];

export const operationApi = {
  view: (id: string) => get<OperationView>(`${missionPath(id)}/operation`),
  setClock: (id: string, request: Schemas["ClockRequest"]) =>
    call<OperationView>("PUT", `${missionPath(id)}/clock`, request),
  endExercise: (id: string) => call<OperationView>("DELETE", `${missionPath(id)}/clock`),
  markTold: (id: string, told: readonly TeamToTell[]) =>
    call<OperationView>("POST", `${missionPath(id)}/told`, {
      teams: Object.fromEntries(told.map(({ team, edition }) => [team, edition])),
    }),
  situation: (id: string, day?: string) =>
    get<Situation>(`${missionPath(id)}/situation${day ? `?${new URLSearchParams({ day })}` : ""}`),
};

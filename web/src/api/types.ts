import type { Mission } from "../model/mission";
import type { components } from "./generated/schema";

type Schemas = components["schemas"];

// The document has a mission as it may be sent. The server sends it back tidied: without nulls, and in minutes.
export type MissionView = Omit<Schemas["MissionView"], "given" | "present"> & { given: Mission; present: Mission };
export type PlanSet = Omit<Schemas["PlanSetView"], "mission"> & { mission: Mission };

/** What the report's page is filled with. The details go by plan id. */
export interface ReportData {
  planSet: PlanSet;
  selected: number;
  plans: Record<string, Plan>;
  explanations: Record<string, Explanation>;
  comparisons: Record<string, Comparison>;
  stress: Record<string, Stress>;
}

/** An event with the right fields, and in them whatever was typed. The server checks the values. */
export type TypedEvent = Unchecked<Schemas["DisruptionRequest"]["events"][number]>;
type Unchecked<Event> = { [Field in keyof Event]: Field extends "type" ? Event[Field] : unknown };
export type DisruptionRequest = Omit<Schemas["DisruptionRequest"], "events"> & { events: TypedEvent[] };

export type Assignment = Schemas["Assignment"];
export type Choice = Schemas["Choice"];
export type Comparison = Schemas["ComparisonView"];
export type DisruptionResult = Schemas["DisruptionResult"];
export type Explanation = Schemas["ExplanationView"];
export type HistoryEntry = Schemas["HistoryEntry"];
export type InputError = Schemas["InputError"];
export type Job = Schemas["JobView"];
export type MissionSummary = Schemas["MissionSummary"];
export type Plan = Schemas["PlanView"];
export type PlanSummary = Schemas["PlanSummary"];
export type Problem = Schemas["Problem"];
export type SearchRequest = Schemas["SearchRequest"];
export type Section = Schemas["Section"];
export type ServerInfo = Schemas["ServerInfo"];
export type Step = Schemas["StepView"];
export type Stress = Schemas["StressView"];
export type TaskExplanation = Schemas["TaskExplanationView"];
export type TeamView = Schemas["TeamView"];

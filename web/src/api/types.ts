import type { components } from "./generated/schema";

type Schemas = components["schemas"];

/** The document has a mission as it may be sent. It comes back tidied: without nulls, and with typed text read. */
export type Mission = Tidy<Schemas["Mission"]>;
type Tidy<Sent> = [NonNullable<Sent>] extends [string | undefined]
  ? NonNullable<Sent>
  : TidyWithin<WithoutRules<Exclude<NonNullable<Sent>, string>>>;
type TidyWithin<Value> = Value extends (infer Item)[]
  ? (Tidy<Item> | Extract<Item, null>)[]
  : Value extends object
    ? { [Field in keyof Value]: Tidy<Value[Field]> }
    : Value;

/** A schema's rule of "this field or that" becomes further members of a union, beside the one with all the fields. */
type WithoutRules<Value> = [AllOptional<Value>] extends [never] ? Value : AllOptional<Value>;
type AllOptional<Value> = Value extends unknown ? (Partial<Value> extends Value ? Value : never) : never;

export type MissionView = Omit<Schemas["MissionView"], "given" | "present"> & { given: Mission; present: Mission };
export type PlanSet = Omit<Schemas["PlanSetView"], "mission"> & { mission: Mission };
export type DisruptionResult = Omit<Schemas["DisruptionResult"], "planSet"> & { planSet: PlanSet };

/** What the report's page is filled with. The details go by plan id. */
export interface ReportData {
  planSet: PlanSet;
  selected: number;
  plans: Record<string, Plan>;
  explanations: Record<string, Explanation>;
  comparisons: Record<string, Comparison>;
  stress: Record<string, Stress>;
  coverage: Record<string, Coverage>;
  ways: Record<string, Ways>;
  /** Its tiles are in base 64, by their address. */
  map?: { map: BaseMap; tiles: Record<string, string> } | null;
}

/** An event with the right fields, and in them whatever was typed. The server checks the values. */
export type TypedEvent = Unchecked<Schemas["DisruptionRequest"]["events"][number]>;
type Unchecked<Event> = { [Field in keyof Event]: Field extends "type" ? Event[Field] : unknown };
export type DisruptionRequest = Omit<Schemas["DisruptionRequest"], "events"> & { events: TypedEvent[] };

export type Assignment = Schemas["Assignment"];
export type BaseMap = Schemas["BaseMapView"];
export type Choice = Schemas["Choice"];
export type Comparison = Schemas["ComparisonView"];
export type Coverage = Schemas["CoverageView"];
export type Curve = Schemas["Curve"];
export type Day = Schemas["DayView"];
export type Explanation = Schemas["ExplanationView"];
export type HistoryEntry = Schemas["HistoryEntry"];
export type Hours = Schemas["HoursView"];
export type InputError = Schemas["InputError"];
export type Job = Schemas["JobView"];
export type LogLine = Schemas["LogLine"];
export type MissionSummary = Schemas["MissionSummary"];
export type Plan = Schemas["PlanView"];
export type PlanSummary = Schemas["PlanSummary"];
export type Problem = Schemas["Problem"];
export type Reinforcements = Schemas["ReinforcementsView"];
export type Report = Schemas["ReportView"];
export type ReportPreview = Schemas["ReportPreview"];
export type SearchRequest = Schemas["SearchRequest"];
export type Section = Schemas["Section"];
export type ServerInfo = Schemas["ServerInfo"];
export type Step = Schemas["StepView"];
export type Stress = Schemas["StressView"];
export type TaskExplanation = Schemas["TaskExplanationView"];
export type TeamView = Schemas["TeamView"];
export type Ways = Schemas["WaysView"];
export type Window = Schemas["Window"];

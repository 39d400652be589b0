import type { components } from "../api/generated/schema";

type Schemas = components["schemas"];

export type Break = Schemas["PhoneBreak"];
export type Job = Schemas["PhoneJob"];
export type Orders = Schemas["PhoneOrders"];
export type Receipt = Schemas["PhoneReceipt"];
export type Report = Schemas["PhoneReport"];
export type Way = Schemas["PhoneWay"];

/** A report before it has its id and its time. */
export type News = Omit<Report, "id" | "time" | "minute">;

export interface Entry {
  report: Report;
  /** As the team reads it. */
  words: string;
  state: "waiting" | "sent" | "refused" | "dismissed";
  /** The time from which it counts, or why it was refused. */
  answer?: string;
}

import type { ComponentChildren } from "preact";
import type { Hours, TypedEvent } from "../api/types";
import type { Clock } from "../model/clock";
import type { Mission, Task } from "../model/mission";
import type { Topic } from "./EventDialog";
import type { Answers } from "./fields";

/** The subject is a team's id, a task, or nothing. */
export interface Context<Subject> {
  mission: Mission;
  clock: Clock;
  hours: Hours;
  subject: Subject;
  topic: Topic;
  /** The newest. */
  planSet?: string | null;
}

/** One thing that can be reported: its form, and the events (docs/commander/operation.md) that the answers become. */
export interface Kind<Subject> {
  name: string;
  /** It can cut an assignment short. */
  cuts?: boolean;
  /** Its form starts from what the team has now, and so starts afresh for another. A task's form always does. */
  isPrefilled?: boolean;
  fields(context: Context<Subject>): ComponentChildren;
  /** None, while the answers say nothing. */
  events(answers: Answers, context: Context<Subject>): TypedEvent[];
}

export type TeamKind = Kind<string>;
export type TaskKind = Kind<Task>;
export type MissionKind = Kind<undefined>;

import type { Tiles } from "../api/source";
import type { Choice, DisruptionRequest, Job, MissionView, SearchRequest, TypedEvent } from "../api/types";
import type { Topic } from "../events/EventDialog";
import type { OperationView } from "../operation/api";
import type { Route } from "../ui/route";

/** The command post: one mission as the server has it, and what its pages can do to it. */
export interface Post {
  mission: MissionView;
  /** The clock, what is overdue and whom to tell, once the server has said. */
  operation?: OperationView;
  route: Route;
  tiles?: Tiles;
  /** The search that is queued or running. */
  job?: Job;
  /** Why the last search failed. */
  failure?: string;
  /** The last "what if". */
  supposed?: DisruptionRequest;
  refresh(): Promise<void>;
  ask(topic: Topic): void;
  askSearch(): void;
  askClock(): void;
  adopt(choice: Choice): Promise<void>;
  search(request: SearchRequest): Promise<void>;
  disrupt(request: DisruptionRequest): Promise<void>;
  /** Reports, as of now, that these went as planned. With none, only time has passed. The page stays. */
  confirm(events: TypedEvent[]): Promise<void>;
  suppose(request: DisruptionRequest): Promise<void>;
}

/** After a disruption, least-change is in force until another plan is adopted. */
export const hasPlanInForce = (mission: MissionView) => !!mission.choice || mission.disruptions > 0;

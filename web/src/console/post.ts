import type { DisruptionRequest, Job, MissionView, SearchRequest } from "../api/types";
import type { Topic } from "../events/EventDialog";
import type { Route } from "../ui/route";

/** The command post: one mission as the server has it, and what its pages can do to it. */
export interface Post {
  mission: MissionView;
  route: Route;
  tiles?: string | null;
  /** The search that is queued or running. */
  job?: Job;
  /** Why the last search failed. */
  failure?: string;
  /** The last "what if". */
  supposed?: DisruptionRequest;
  refresh(): Promise<void>;
  ask(topic: Topic): void;
  askSearch(): void;
  search(request: SearchRequest): Promise<void>;
  disrupt(request: DisruptionRequest): Promise<void>;
  suppose(request: DisruptionRequest): Promise<void>;
}

/** After a disruption, least-change is in force until another plan is adopted. */
export const hasPlanInForce = (mission: MissionView) => !!mission.choice || mission.disruptions > 0;

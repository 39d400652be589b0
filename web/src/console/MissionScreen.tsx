import { useState } from "preact/hooks";
import { api } from "../api/client";
import { statusOf } from "../api/refusal";
import type { DisruptionRequest } from "../api/types";
import { Editor } from "../editor/Editor";

import { EventDialog, type Topic } from "../events/EventDialog";
import { nameOf } from "../model/mission";
import { Now } from "../operation/useNow";
import { useOperation } from "../operation/useOperation";
import { Failure, Pending } from "../ui/Failure";
import { useLoad, useTitle } from "../ui/hooks";
import { go, type Route } from "../ui/route";
import { TopBar } from "../ui/TopBar";
import { History } from "./History";
import { Orders } from "./Orders";
import { Plans } from "./Plans";
import { hasPlanInForce, type Post } from "./post";
import { SearchDialog } from "./Search";
import { useJob } from "./useJob";

const PAGES = [
  ["mission", "Mission"],
  ["plans", "Plans"],
  ["orders", "Orders"],
  ["history", "History"],
] as const;

/** @param version Changes whenever the server may know something new. */
export function MissionScreen(props: { id: string; route: Route; version: string; tiles?: string | null }) {
  const { id, route } = props;
  const operation = useOperation(id);
  const load = useLoad(() => api.mission(id), [props.version]);
  const mission = statusOf(load.error) === 404 ? undefined : load.value;
  const job = useJob(mission?.job?.id, (ended) => {
    setFailure(ended?.error ?? undefined);
    void load.reload();
  });
  const [failure, setFailure] = useState<string>();
  const [topic, setTopic] = useState<Topic>();
  const [isAskingSearch, setAskingSearch] = useState(false);
  const [supposed, setSupposed] = useState<DisruptionRequest>();
  useTitle(mission ? `${nameOf(mission.present)} · Regroup` : "Regroup");

  if (!mission)
    return (
      <>
        <TopBar />
        <main class="page narrow">
          {statusOf(load.error) === 404 ? (
            <Failure
              error={load.error}
              actions={
                <a class="button" href="#">
                  Show all missions
                </a>
              }
            />
          ) : (
            <Pending load={load} />
          )}
        </main>
      </>
    );

  const post: Post = {
    mission,
    route,
    tiles: props.tiles,
    job: mission.job ? (job ?? mission.job) : undefined,
    failure,
    supposed,
    refresh: load.reload,
    ask: setTopic,
    askSearch: () => setAskingSearch(true),
    async search(request) {
      setFailure(undefined);
      await api.solve(id, request);
      await load.reload();
      go({ mission: id, page: "plans" });
    },
    async disrupt(request) {
      await api.disrupt(id, request);
      await load.reload();
      go({ mission: id, page: "plans", view: "changes" });
    },
    async suppose(request) {
      const { planSet, job } = await api.whatIf(id, request);
      setSupposed(request);
      go({ mission: id, page: "plans", view: "changes", set: planSet.id, whatIf: job.id });
    },
  };
  const page = route.page ?? (mission.planSet || mission.job ? "plans" : "mission");

  return (
    <Now.Provider value={operation.now}>
      <TopBar title={nameOf(mission.present)} pages={PAGES} page={page} keep={{ mission: id }}>
        {hasPlanInForce(mission) && <button onClick={() => setTopic({})}>Report an event</button>}
      </TopBar>
      {page === "mission" ? (
        <Editor post={post} />
      ) : page === "orders" ? (
        <Orders post={post} />
      ) : page === "history" ? (
        <History mission={mission} version={props.version} />
      ) : (
        <Plans post={post} />
      )}
      {topic && <EventDialog post={post} topic={topic} onClose={() => setTopic(undefined)} />}
      {isAskingSearch && <SearchDialog post={post} onClose={() => setAskingSearch(false)} />}
    </Now.Provider>
  );
}

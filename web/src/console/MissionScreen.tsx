import { useState } from "preact/hooks";
import { api } from "../api/client";
import { newId } from "../api/newId";
import { statusOf } from "../api/refusal";
import type { Tiles } from "../api/source";
import type { DisruptionRequest } from "../api/types";
import { Editor } from "../editor/Editor";

import { EventDialog, type Topic } from "../events/EventDialog";
import { Links } from "../links/Links";
import { nameOf } from "../model/mission";
import { ClockDialog } from "../operation/Clock";
import { LastChange, lastChangeIn } from "../operation/lastChange";
import { NewsFlash } from "../operation/NewsFlash";
import { NowPage } from "../operation/NowPage";
import { SituationPage } from "../operation/SituationPage";
import { Status } from "../operation/Status";
import { useNews } from "../operation/useNews";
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
  ["now", "Now"],
  ["orders", "Orders"],
  ["phones", "Phones"],
  ["history", "History"],
] as const;

/** What a road block does is best seen on the map. */
const viewAfter = ({ events }: DisruptionRequest) =>
  events.some((event) => "type" in event && (event.type === "road-blocked" || event.type === "road-reopened"))
    ? "map"
    : "changes";

/** @param version Changes whenever the server may know something new. */
export function MissionScreen(props: { id: string; route: Route; version: string; tiles?: Tiles }) {
  const { id, route } = props;
  const operation = useOperation(id);
  const version = `${props.version} ${operation.view?.news.at(-1)?.number}`;
  const load = useLoad(() => api.mission(id), [version]);
  const mission = statusOf(load.error) === 404 ? undefined : load.value;
  const job = useJob(mission?.job?.id, (ended) => {
    setFailure(ended?.error ?? undefined);
    void load.reload();
  });
  const [failure, setFailure] = useState<string>();
  const [topic, setTopic] = useState<Topic>();
  const [isAskingSearch, setAskingSearch] = useState(false);
  const [isAskingClock, setAskingClock] = useState(false);
  const page = route.page ?? (mission?.planSet || mission?.job ? "plans" : "mission");
  const news = useNews(
    operation.view?.news,
    ({ kind }) => page === "history" || (page === "mission" && kind === "edited"),
  );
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

  const refresh = async () => void (await Promise.all([load.reload(), operation.reload()]));
  async function report(request: DisruptionRequest) {
    await api.disrupt(id, request);
    await refresh();
  }

  const post: Post = {
    mission,
    operation: operation.view,
    route,
    tiles: props.tiles,
    job: mission.job ? (job ?? mission.job) : undefined,
    failure,
    supposed,
    refresh,
    ask: setTopic,
    askSearch: () => setAskingSearch(true),
    askClock: () => setAskingClock(true),
    async adopt(choice) {
      news.markOwn({ kind: "adopted", ...choice });
      await api.adopt(id, choice).finally(refresh);
    },
    confirm: (events) =>
      report({
        id: newId(),
        at: operation.view!.asOf,
        now: operation.now,
        confirms: true,
        events,
      }),
    async search(request) {
      setFailure(undefined);
      await api.solve(id, request);
      await load.reload();
      go({ mission: id, page: "plans" });
    },
    async disrupt(request) {
      await report(request);
      // The page "Now" shows what comes of it: the teams to tell.
      if (page !== "now") go({ mission: id, page: "plans", view: viewAfter(request) });
    },
    async suppose(request) {
      const { planSet, job } = await api.whatIf(id, request);
      setSupposed(request);
      go({ mission: id, page: "plans", view: viewAfter(request), set: planSet.id, whatIf: job.id });
    },
  };

  return (
    <Now.Provider value={operation.now}>
      <LastChange.Provider value={lastChangeIn(operation.view)}>
        <TopBar
          title={nameOf(mission.present)}
          pages={PAGES}
          page={page === "situation" ? "now" : page}
          keep={{ mission: id }}
        >
          <Status post={post} />
          {hasPlanInForce(mission) && <button onClick={() => setTopic({})}>Report an event</button>}
        </TopBar>
      </LastChange.Provider>
      {page === "mission" ? (
        <Editor post={post} />
      ) : page === "now" ? (
        <NowPage post={post} />
      ) : page === "situation" ? (
        <SituationPage post={post} />
      ) : page === "orders" ? (
        <Orders post={post} />
      ) : page === "phones" ? (
        <Links mission={id} version={version} />
      ) : page === "history" ? (
        <History mission={mission} version={version} />
      ) : (
        <Plans post={post} />
      )}
      {topic && <EventDialog post={post} topic={topic} onClose={() => setTopic(undefined)} />}
      {isAskingSearch && <SearchDialog post={post} onClose={() => setAskingSearch(false)} />}
      {isAskingClock && operation.view && (
        <ClockDialog post={post} view={operation.view} onClose={() => setAskingClock(false)} />
      )}
      <NewsFlash mission={id} news={news.unread} onClose={news.dismiss} />
    </Now.Provider>
  );
}

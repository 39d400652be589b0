import { render } from "preact";
import { Absence, tilesOf, type Source } from "./api/source";
import type { ReportData } from "./api/types";
import { nameOf } from "./model/mission";
import { findPlan } from "./model/plans";
import { OrdersPage } from "./orders/OrdersPage";
import { EventLog, lastEvents } from "./plans/EventLog";
import { PlansPage } from "./plans/PlansPage";
import "./styles/all.css";
import { Notice } from "./ui/Notice";
import { useRoute } from "./ui/route";
import { TopBar } from "./ui/TopBar";

const data: ReportData = JSON.parse(document.getElementById("data")!.textContent);
const set = data.planSet;

const held =
  <T,>(byPlan: Record<string, T>, what: string) =>
  async (plan: number) => {
    const value = byPlan[plan];
    if (value) return value;
    throw new Absence(`This report holds no ${what} for plan ${plan}. Export one with --plan ${plan} to see it.`);
  };

async function tileAt(address: string) {
  const tile = data.map?.tiles[address];
  return tile ? Uint8Array.from(atob(tile), (letter) => letter.charCodeAt(0)) : undefined;
}

const source: Source = {
  set,
  tiles: data.map ? tilesOf(data.map.map, tileAt) : undefined,
  ways: async (plan) => data.ways[plan],
  plan: held(data.plans, "details"),
  explanation: held(data.explanations, "explanation"),
  stress: held(data.stress, "stress test"),
  coverage: held(data.coverage, "curve"),
  changes: held(data.comparisons, "comparison"),
};

function Report() {
  const route = { plan: String(data.selected), ...useRoute() };
  const pages: [string, string][] = [
    ["plans", "Plans"],
    ["orders", "Orders"],
  ];
  if (set.log.length > 0) pages.push(["events", "Events"]);
  const { page = "plans", plan } = route;
  return (
    <>
      <TopBar title={nameOf(set.mission)} pages={pages} page={page} keep={{ plan }}>
        <span class="badge">Read-only report</span>
      </TopBar>
      {page === "orders" ? (
        <OrdersPage source={source} plan={findPlan(set, plan).id} route={route} />
      ) : page === "events" ? (
        <main class="page narrow">
          <EventLog set={set} />
        </main>
      ) : (
        <PlansPage
          source={source}
          route={route}
          banner={set.log.length > 0 && <Notice tone="info">{lastEvents(set)}</Notice>}
        />
      )}
    </>
  );
}

document.title = `${nameOf(set.mission)} · Regroup`;
render(<Report />, document.body.appendChild(document.createElement("div")));

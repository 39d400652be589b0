import { api, links } from "../api/client";
import type { HistoryEntry, MissionView } from "../api/types";
import { Reports, senderOf } from "../events/Reports";
import { capital } from "../model/words";
import { Pending } from "../ui/Failure";
import { useLoad } from "../ui/hooks";
import { Journal } from "../ui/Journal";
import { adjust, href, useRoute } from "../ui/route";
import { Tabs } from "../ui/Tabs";

const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** By this computer's clock, which in an exercise is not the mission's. */
export const realTime = (time: string) => format.format(new Date(time));

const LISTS = [
  ["reports", "Reports"],
  ["all", "All that happened"],
] as const;

interface Props {
  mission: MissionView;
  version: string;
}

export function History(props: Props) {
  const { mission } = props;
  const { view = mission.disruptions > 0 ? "reports" : "all" } = useRoute();
  const [list, title] = LISTS.find(([name]) => name === view) ?? LISTS[0];
  return (
    <main class="page narrow">
      <section class="history panel padded stack">
        <header class="spread">
          <h2>History</h2>
          {mission.planSet && (
            <a class="button" download href={links.planSet(mission.planSet)}>
              Download as a plan-set file
            </a>
          )}
        </header>
        <Tabs label="Lists" tabs={LISTS} selected={list} onSelect={(view) => adjust({ view })} />
        <div class="stack" role="tabpanel" aria-label={title}>
          {list === "reports" ? <Reports {...props} /> : <Entries {...props} />}
        </div>
      </section>
    </main>
  );
}

function Entries({ mission, version }: Props) {
  const load = useLoad(() => api.history(mission.id), [version]);
  if (!load.value) return <Pending load={load} />;

  const withdrawn = new Set(load.value.flatMap(({ kind, report }) => (kind === "withdrawn" ? [report] : [])));
  return (
    <Journal entries={load.value} textOf={({ text, team }) => `${text} ${team ?? ""}`}>
      {({ time, kind, text, planSet, plan, report, team }, i) => (
        <li key={i}>
          <div>
            <p>{kind === "disrupted" && withdrawn.has(report) ? <s>{text}</s> : text}</p>
            <Badge kind={kind} report={report} />{" "}
            <small class="muted">
              {realTime(time)}
              {team && ` · ${senderOf(team)}`}
            </small>
          </div>
          {planSet && (
            <a href={href({ mission: mission.id, page: "plans", set: planSet, plan: plan?.toString() })}>
              {plan ? "Show plan" : "Show plans"}
            </a>
          )}
        </li>
      )}
    </Journal>
  );
}

function Badge({ kind, report }: Pick<HistoryEntry, "kind" | "report">) {
  if (kind === "disrupted") return <span class="badge warning">Report {report}</span>;
  return <span class={`badge ${kind === "adopted" ? "good" : ""}`}>{capital(kind)}</span>;
}

import type { ComponentChildren } from "preact";
import type { Source } from "../api/source";
import { byDay } from "../model/scene";
import { count } from "../model/words";
import { useScene } from "../plans/useScene";
import { Pending } from "../ui/Failure";
import { adjust, type Route } from "../ui/route";
import { isAhead, OrderSheet } from "./OrderSheet";

export function OrdersPage(props: {
  source: Source;
  plan: number;
  route: Route;
  banner?: ComponentChildren;
  downloads?: (team?: string) => ComponentChildren;
}) {
  const load = useScene(props.source, props.plan);
  // Orders of another plan must never stand in, not even for a moment.
  if (!load.value || load.isStale)
    return (
      <main class="page narrow">
        <Pending load={load} />
      </main>
    );
  const { scene } = load.value;
  const all = scene.plan.teams;
  const changed = all.filter((team) => team.newOrders);
  const one = all.find(({ team }) => team === props.route.team);
  const isChangedOnly = !one && props.route.view === "changed" && changed.length > 0;
  const teams = one ? [one] : isChangedOnly ? changed : all;
  const workAhead = scene.steps.filter((step) => step.kind === "work" && isAhead(scene, step));
  const days = byDay(scene.plan, workAhead).map((group) => group.day);
  // Orders go out a day at a time.
  const isByDay = days.length > 1 && props.route.day !== "all";
  const day = isByDay ? (days.find((each) => String(each.day) === props.route.day) ?? days[0]) : undefined;

  return (
    <main class="orders page">
      <aside class="stack">
        {props.banner}
        <section class="panel padded stack">
          <h2>Orders</h2>
          <label class="field">
            <span>For</span>
            <select
              value={one ? `team ${one.team}` : isChangedOnly ? "changed" : "all"}
              onChange={({ currentTarget: { value } }) =>
                adjust(value.startsWith("team ") ? { team: value.slice(5) } : { team: undefined, view: value })
              }
            >
              <option value="all">All teams</option>
              {changed.length > 0 && <option value="changed">Teams with new orders ({changed.length})</option>}
              {all.map(({ team }) => (
                <option key={team} value={`team ${team}`}>
                  {team}
                </option>
              ))}
            </select>
          </label>
          {days.length > 1 && (
            <label class="field">
              <span>Day</span>
              <select value={day?.day ?? "all"} onChange={(event) => adjust({ day: event.currentTarget.value })}>
                {days.map((each) => (
                  <option key={each.day} value={each.day}>
                    {each.title}
                  </option>
                ))}
                <option value="all">All days</option>
              </select>
            </label>
          )}
          <button class="primary" onClick={() => print()}>
            Print orders for {count(teams.length, "team")}
          </button>
        </section>
        {props.downloads?.(one?.team)}
      </aside>
      <div class="sheets">
        {teams.map((team) => (
          <OrderSheet key={team.team} scene={scene} team={team} day={day} />
        ))}
      </div>
    </main>
  );
}

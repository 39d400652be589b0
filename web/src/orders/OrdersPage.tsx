import { Fragment, type ComponentChildren } from "preact";
import type { Source } from "../api/source";
import type { TeamView } from "../api/types";
import { isActive } from "../model/scene";
import { count } from "../model/words";
import { useNow } from "../operation/useNow";
import { useScene } from "../plans/useScene";
import { Pending } from "../ui/Failure";
import { adjust, type Route } from "../ui/route";
import { OrderSheet } from "./OrderSheet";
import { sheetsOf } from "./sheets";

export function OrdersPage(props: {
  source: Source;
  plan: number;
  route: Route;
  banner?: ComponentChildren;
  downloads?: (team?: string) => ComponentChildren;
  /** Printed on each of a team's sheets. */
  code?: (team: string) => ComponentChildren;
  /** Shown above a team's sheets, on the screen alone. */
  files?: (team: string) => ComponentChildren;
}) {
  const now = useNow() ?? 0;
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
  const everySheet = all.flatMap((team) => sheetsOf(scene, team));
  const days = scene.plan.days.filter((each) => everySheet.some((sheet) => sheet.day === each));
  const today = days.find((each) =>
    everySheet.some((sheet) => sheet.day === each && sheet.steps.some((step) => isActive(step) && step.to! > now)),
  );
  // Orders go out a day at a time.
  const isByDay = days.length > 1 && props.route.day !== "all";
  const day = isByDay ? (days.find((each) => String(each.day) === props.route.day) ?? today ?? days.at(-1)) : undefined;
  const sheets = everySheet.filter((sheet) => teams.includes(sheet.team) && (!day || sheet.day === day));
  const idle = teams.filter((team) => !sheets.some((sheet) => sheet.team === team));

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
          <button class="primary" disabled={sheets.length === 0} onClick={() => print()}>
            Print {count(sheets.length, "sheet")}
          </button>
        </section>
        {props.downloads?.(one?.team)}
      </aside>
      <div class="sheets">
        {idle.length > 0 && (
          <p class="idle panel padded">
            <b>Standing by{day && ` on ${day.title}`}, with no sheet:</b> {idle.map(idleName).join(", ")}.
          </p>
        )}
        {sheets.map((sheet, i) => (
          <Fragment key={`${sheet.day.day} ${sheet.team.team}`}>
            {sheet.team !== sheets[i - 1]?.team && props.files?.(sheet.team.team)}
            <OrderSheet scene={scene} sheet={sheet} code={props.code?.(sheet.team.team)} />
          </Fragment>
        ))}
      </div>
    </main>
  );
}

/** A team whose work was taken away has no sheet, and must be told all the same. */
function idleName({ team, steps, newOrders }: TeamView) {
  const gone = steps.find((step) => step.to === null && step.status !== "planned");
  const note = gone ? gone.title.toLowerCase() : newOrders && "its orders have changed";
  return note ? `${team} (${note})` : team;
}

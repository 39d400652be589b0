import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Source } from "../api/source";
import type { PlanSummary } from "../api/types";
import {
  clockOfSet,
  findPlan,
  goesByWait,
  planTitle,
  quality,
  qualityText,
  showsQuality,
  waitOf,
  type Figures,
} from "../model/plans";
import type { Selection } from "../model/scene";
import { amount, duration } from "../model/words";
import { useNow, usePresent } from "../operation/useNow";
import { Pending } from "../ui/Failure";
import { adjust, type Route } from "../ui/route";
import { Cards } from "./Cards";
import { Caveats } from "./Caveats";
import { Inspector } from "./Inspector";
import { PlanViews, type MapProps } from "./PlanViews";
import { TradeOff } from "./TradeOff";
import { useScene } from "./useScene";

const select = ({ task, team }: Selection) => adjust({ task, team });

/** The plans on offer beside the selected one. A report leaves out the props that act. */
export function PlansPage(props: {
  source: Source;
  route: Route;
  adopted?: number;
  coming?: readonly Figures[];
  banner?: ComponentChildren;
  map?: (props: MapProps) => ComponentChildren;
  planActions?: (plan: PlanSummary) => ComponentChildren;
  selectionActions?: (selection: Selection, minute: number) => ComponentChildren;
}) {
  const { source, route, adopted } = props;
  const { set } = source;
  const clock = useMemo(() => clockOfSet(set), [set]);
  const selected = findPlan(set, route.plan);
  const load = useScene(source, selected.id);
  // The time slider goes with the clock until it is moved. Without a clock, it jumps to each new disruption.
  const [now, present] = [useNow(), usePresent(set)];
  const [cursor, setCursor] = useState<{ since: number; minute: number }>();
  const moved = now !== undefined || cursor?.since === set.now ? cursor?.minute : undefined;
  const minute = Math.min(moved ?? present, load.value?.scene.end ?? Infinity);

  // A label carries over to better plans as they come. An id means something only within its set.
  const onSelect = (plan: PlanSummary) =>
    adjust(plan.labels[0] ? { plan: plan.labels[0] } : { plan: String(plan.id), set: set.id || undefined });
  const chooser = { set, clock, selected, adopted, onSelect };

  const shown = load.error ? undefined : load.value;
  const task = shown?.scene.tasks.has(route.task ?? "") ? route.task : undefined;
  const team = shown?.scene.plan.teams.find(({ team }) => team === route.team)?.team;
  const view = shown && { ...shown, selection: { task, team }, onSelect: select };
  const isInspecting = !!(task ?? team);

  return (
    <main class={`plans ${isInspecting ? "inspecting" : ""}`}>
      <div class="banner stack tight">{props.banner}</div>
      <div class="rail">
        <Cards {...chooser} />
        {set.plans.length > 1 && <TradeOff key={set.id} {...chooser} coming={props.coming} />}
      </div>
      <section class="plan panel" aria-label="Selected plan" aria-busy={load.isStale}>
        <header>
          <div>
            <h2>{planTitle(selected)}</h2>
            <small class="muted">Plan {selected.id} · verified</small>
          </div>
          <dl class="figures">
            <Figure name="Ends" value={clock.say(selected.makespan)} />
            {goesByWait(set) ? (
              <Figure name="Mean wait" value={duration(waitOf(selected))} />
            ) : (
              <Figure name="Takes" value={duration(selected.makespan)} />
            )}
            <Figure name="Cost" value={amount(selected.cost)} />
            {showsQuality(set) && (
              <Figure
                name="Quality"
                unit={set.bounds ? " of best" : " of best offered"}
                value={qualityText(quality(selected))}
              />
            )}
          </dl>
          {props.planActions?.(selected)}
        </header>
        {view ? (
          <div class={`body ${load.isStale ? "stale" : ""}`}>
            <Caveats {...view} />
            <PlanViews
              {...view}
              map={props.map}
              view={route.view}
              minute={minute}
              isMoved={moved !== undefined}
              onMinute={(to) => setCursor(to === undefined ? undefined : { since: set.now, minute: to })}
            />
          </div>
        ) : (
          <div class="padded">
            <Pending load={load} />
          </div>
        )}
      </section>
      {view && isInspecting && <Inspector {...view} actions={props.selectionActions?.(view.selection, minute)} />}
    </main>
  );
}

function Figure({ name, value, unit }: { name: string; value: string; unit?: string }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>
        {value}
        {unit && <small>{unit}</small>}
      </dd>
    </div>
  );
}

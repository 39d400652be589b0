import { Fragment, type ComponentChildren, type ComponentProps } from "preact";
import type { Source } from "../api/source";
import type { ViewProps } from "../model/scene";
import { useNow } from "../operation/useNow";
import { adjust } from "../ui/route";
import { Tabs } from "../ui/Tabs";
import { ExplanationView, StressView } from "../views/Advice";
import { Board } from "../views/Board";
import { Changes } from "../views/Changes";
import { CoverageView } from "../views/Coverage";
import { Graph } from "../views/Graph";
import { MapView } from "../views/MapView";
import { ReinforcementsView } from "../views/Reinforcements";
import { Timeline } from "../views/Timeline";

export type MapProps = ComponentProps<typeof MapView> & { isAlone: boolean };

type Props = ViewProps & {
  /** In place of the plain map. */
  map?: (props: MapProps) => ComponentChildren;
  source: Source;
  view?: string;
  minute: number;
  /** The slider has been moved off the present. */
  isMoved: boolean;
  /** Without a minute, back to the present. */
  onMinute: (minute?: number) => void;
};

/** Too narrow for the timeline beside the map, and too wide for it to stand above. */
const CRAMPED = matchMedia("(1000px <= width < 1280px)");

export function PlanViews(props: Props) {
  const { scene, source } = props;
  const { set } = scene;
  const canCompare = set.log.length > 0 || (source.compare && set.plans.length > 1);
  const tabs = [
    scene.hasMap && (["overview", "Overview"] as const),
    ["timeline", "Timeline"] as const,
    ["map", scene.hasMap ? "Map" : "Who is where"] as const,
    ["graph", "Task order"] as const,
    ["gain", "Gain"] as const,
    ["explanation", "Explanation"] as const,
    ["stress", "Stress test"] as const,
    canCompare && (["changes", set.log.length > 0 ? "Changes" : "Compare"] as const),
  ].filter((tab) => !!tab);
  const [view, title] = tabs.find(([tab]) => tab === (props.view ?? (CRAMPED.matches && "timeline"))) ?? tabs[0]!;
  const hasTimeline = view === "overview" || view === "timeline";
  const hasMap = view === "overview" || view === "map";
  const map = props.map?.({ ...props, isAlone: view === "map" }) ?? <MapView {...props} />;

  return (
    <>
      <Tabs label="Views" tabs={tabs} selected={view} onSelect={(view) => adjust({ view })} />
      <div class={`view ${view}-view`} role="tabpanel" aria-label={title}>
        {hasTimeline && <Timeline {...props} />}
        {hasMap && (scene.hasMap ? <Fragment key={view}>{map}</Fragment> : <Board {...props} />)}
        {view === "graph" && <Graph {...props} />}
        {view === "gain" && <CoverageView {...props} />}
        {view === "gain" && source.reinforcements && (
          <ReinforcementsView key={`${set.id} ${scene.plan.id}`} {...props} />
        )}
        {view === "explanation" && <ExplanationView {...props} />}
        {view === "stress" && <StressView {...props} />}
        {view === "changes" && <Changes {...props} />}
      </div>
      {(hasTimeline || hasMap || view === "graph") && (
        <footer>
          <TimeSlider {...props} />
          <Finder {...props} />
        </footer>
      )}
    </>
  );
}

function TimeSlider({ scene, minute, isMoved, onMinute }: Props) {
  const hasClock = useNow() !== undefined;
  return (
    <div class="time-slider">
      <span class="muted">Show at</span>
      <b>{scene.clock.say(minute)}</b>
      <input
        type="range"
        max={scene.end}
        value={minute}
        aria-label="Time"
        aria-valuetext={scene.clock.say(minute)}
        onInput={(event) => onMinute(event.currentTarget.valueAsNumber)}
      />
      {hasClock && (
        <button disabled={!isMoved} onClick={() => onMinute()}>
          Back to now
        </button>
      )}
    </div>
  );
}

function Finder({ scene, selection, onSelect }: ViewProps) {
  const { teams, tasks } = scene.set.mission;
  return (
    <select
      aria-label="Find a team or task"
      value={selection.task ? `task ${selection.task}` : selection.team ? `team ${selection.team}` : ""}
      onChange={({ currentTarget: { value } }) => onSelect(value ? { [value.slice(0, 4)]: value.slice(5) } : {})}
    >
      <option value="">Find a team or task</option>
      <optgroup label="Teams">
        {teams.map(({ id }) => (
          <option key={id} value={`team ${id}`}>
            {id}
          </option>
        ))}
      </optgroup>
      <optgroup label="Tasks">
        {tasks.map(({ id }) => (
          <option key={id} value={`task ${id}`}>
            {id}
          </option>
        ))}
      </optgroup>
    </select>
  );
}

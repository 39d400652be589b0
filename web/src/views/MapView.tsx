import type * as L from "leaflet";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Source } from "../api/source";
import type { Day } from "../api/types";
import { byDay, isActive, type ViewProps } from "../model/scene";
import { usePresent } from "../operation/useNow";
import { Notice } from "../ui/Notice";
import { Tabs } from "../ui/Tabs";
import { MissionMap } from "./MissionMap";
import { PhaseLegend } from "./Phases";

const ALL = "all";

type Props = ViewProps & {
  minute: number;
  onMinute: (minute: number) => void;
  source: Source;
  /** Draws on the map, and may put controls after its canvas. */
  overlay?: (map: L.Map) => ComponentChildren;
};

/** Shows the routes of the day on which the time slider stands, or of all days. */
export function MapView(props: Props) {
  const { scene, selection, onSelect, minute, source } = props;
  const days = useMemo(() => byDay(scene.plan, scene.steps.filter(isActive)).map((group) => group.day), [scene]);
  const [showsAll, setShowsAll] = useState(false);
  const today = scene.dayAt(minute).day;
  const day = showsAll || days.length < 2 ? undefined : (days.findLast((each) => each.day <= today) ?? days[0]);

  const [failure, setFailure] = useState<Error>();

  const present = usePresent(scene.set);
  const ref = useRef<HTMLDivElement>(null);
  const map = useRef<MissionMap | null>(null);
  const [leaflet, setLeaflet] = useState<L.Map>();
  useLayoutEffect(() => {
    const created = new MissionMap(ref.current!, onSelect, setFailure, source.tiles);
    map.current = created;
    setLeaflet(created.map);
    return () => created.remove();
  }, [source.tiles?.address]);
  const shown = [source.tiles?.address, scene, selection.task, selection.team, day];
  useLayoutEffect(() => map.current!.show(scene, selection, day), shown);
  useLayoutEffect(() => map.current!.moveTo(minute, present), [...shown, minute, present]);

  /** When the day's first work begins, so that the map opens with something under way. */
  function morningOf(chosen: Day) {
    const starts = scene.steps
      .filter((step) => step.kind === "work" && step.day === chosen.day)
      .map(({ from }) => from);
    return starts.length > 0 ? Math.min(...starts) : chosen.from;
  }

  const nameOf = (each: Day) => (scene.clock.isSet ? scene.clock.day(each.from) : each.title);

  function choose(tab: string) {
    const chosen = days.find((other) => String(other.day) === tab);
    setShowsAll(!chosen);
    if (chosen && chosen.day !== today) props.onMinute(morningOf(chosen));
  }

  return (
    <div class="map">
      {days.length > 1 && (
        <Tabs
          label="Days"
          tabs={[[ALL, "All days"], ...days.map((each) => [String(each.day), nameOf(each)] as const)]}
          selected={day ? String(day.day) : ALL}
          onSelect={choose}
        />
      )}
      {failure && <Notice tone="warning">A part of the background is missing. {failure.message}</Notice>}
      <div class="canvas" ref={ref} role="group" aria-label="Map" />
      {leaflet && props.overlay?.(leaflet)}
      <PhaseLegend scene={scene} minute={minute}>
        <li>
          <i class="phase base" />
          Base
        </li>
        <li>
          <i class="route" />
          Route
        </li>
        {scene.steps.some((step) => step.wayHome) && (
          <li>
            <i class="route homeward" />
            Way home
          </li>
        )}
      </PhaseLegend>
    </div>
  );
}

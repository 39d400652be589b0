import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TeamView } from "../api/types";
import type { Scene, ViewProps } from "../model/scene";
import { duration } from "../model/words";
import { moveByArrows } from "../ui/arrows";
import { useWidth } from "../ui/hooks";
import { Zoom } from "../ui/Zoom";
import { TimelineLegend } from "./TimelineLegend";
import { TimelineRow } from "./TimelineRow";
import { timeScale, type TimeScale } from "./timeScale";

const END_ROOM = 20;
const TICK_GAP = 46;
const LEGIBLE_BAR = 44;

/** Teams keep their rows from plan to plan, unless there are so many that idle ones would fill the screen. */
const inOrder = (teams: TeamView[]) =>
  teams.length > 20 ? teams.toSorted((a, b) => +a.standsBy - +b.standsBy) : teams;

/** The whole plan, unless a middling bar would then be too narrow for a name. */
function legibleZoom({ plan }: Scene, { awake }: TimeScale, room: number) {
  const lengths = plan.assignments.map(({ start, finish }) => finish - start).sort((a, b) => a - b);
  const bar = (room * (lengths[lengths.length >> 1] || awake)) / awake;
  return Math.min(16, Math.max(1, Math.round(LEGIBLE_BAR / bar + 0.25)));
}

export function Timeline({ scene, selection, onSelect, minute }: ViewProps & { minute: number }) {
  const { clock, set, plan, end, nights } = scene;
  const scale = useMemo(() => timeScale(end, nights), [scene]);
  const hasDays = plan.days.length > 1;
  const [ref, width] = useWidth<HTMLDivElement>();
  const names = Math.min(160, Math.max(76, 40 + 7 * Math.max(...plan.teams.map(({ team }) => team.length))));
  const room = Math.max(100, width - names - END_ROOM);
  const [wantedZoom, setZoom] = useState<number>();
  const zoom = wantedZoom ?? legibleZoom(scene, scale, room);
  const lane = Math.max(room, 3 * scale.foldsWidth) * zoom;
  const ticks = scale.ticks(clock, lane, TICK_GAP);
  // Thousands of bars must not be drawn again as the time slider moves.
  const rows = useMemo(
    () =>
      inOrder(plan.teams).map((team) => (
        <TimelineRow key={team.team} {...{ team, scene, scale, selection, onSelect }} />
      )),
    [scene, selection.task, selection.team],
  );

  const lastZoom = useRef(zoom);
  useLayoutEffect(() => {
    ref.current!.scrollLeft *= zoom / lastZoom.current;
    lastZoom.current = zoom;
  }, [zoom]);
  useLayoutEffect(() => {
    const cursor = scale.pixel(minute, lane);
    const scroller = ref.current!;
    if (cursor < scroller.scrollLeft || cursor > scroller.scrollLeft + room) scroller.scrollLeft = cursor - room / 4;
  }, [minute, width]);
  useLayoutEffect(() => {
    if (!ref.current!.contains(document.activeElement))
      ref.current!.querySelector("[aria-pressed=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [selection.task, selection.team]);

  return (
    <div class={`timeline ${hasDays ? "of-days" : ""}`} style={{ "--names": `${names}px`, "--lane": `${lane}px` }}>
      <div
        class="scroller"
        ref={ref}
        tabIndex={0}
        role="group"
        aria-label="Timeline. The arrow keys move between teams and tasks."
        onKeyDown={moveByArrows}
      >
        <div class="sheet">
          <div class="axis">
            <span class="name">{clock.isSet ? "Team" : "Minute"}</span>
            <div class="lane">
              {hasDays &&
                plan.days.map(({ day, from, until, title }) => (
                  <div key={day} class="day" style={scale.box(from, until)}>
                    <b>{title}</b>
                  </div>
                ))}
              {ticks.map((tick) => (
                <span key={tick} style={scale.box(tick)}>
                  {clock.time(tick)}
                </span>
              ))}
            </div>
          </div>
          <div class="rules">
            {set.now > 0 && <i class="past" style={scale.box(0, set.now)} />}
            {ticks.map((tick) => (
              <i key={tick} style={scale.box(tick)} />
            ))}
          </div>
          {rows}
          <div class="rules">
            {nights.map(({ from, until }) => (
              <i
                key={from}
                class="fold"
                style={scale.box(from, until)}
                title={`Nobody works or drives from ${clock.span(from, until)}`}
              />
            ))}
            <i class="cursor" style={scale.box(minute)} />
          </div>
        </div>
      </div>
      <div class="spread">
        <TimelineLegend scene={scene} />
        <Zoom
          value={zoom}
          least={1}
          most={64}
          step={2}
          onChange={setZoom}
          note={zoom > 1 && `${duration(scale.awake / zoom)} of ${duration(scale.awake)} in view`}
        />
      </div>
    </div>
  );
}

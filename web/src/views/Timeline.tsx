import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TeamView } from "../api/types";
import type { Scene, ViewProps } from "../model/scene";
import { duration } from "../model/words";
import { useNow, usePresent } from "../operation/useNow";
import { useToTell } from "../operation/useToTell";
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

export function Timeline({
  scene,
  selection,
  onSelect,
  minute,
  isMoved,
}: ViewProps & { minute: number; isMoved: boolean }) {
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
  const [now, present] = [useNow(), usePresent(set)];
  const toTell = useToTell(set)(scene.summary);
  const passed = plan.assignments.reduce((sum, work) => sum + +(work.start < present) + +(work.finish <= present), 0);
  // Thousands of bars must not be drawn again as the time slider moves, or with every minute of the clock.
  const rows = useMemo(
    () =>
      inOrder(plan.teams).map((team) => (
        <TimelineRow
          key={team.team}
          {...{ team, scene, scale, present, selection, onSelect }}
          mustBeTold={toTell.includes(team.team)}
        />
      )),
    [scene, selection.task, selection.team, passed, toTell.join()],
  );

  const lastZoom = useRef(zoom);
  useLayoutEffect(() => {
    ref.current!.scrollLeft *= zoom / lastZoom.current;
    lastZoom.current = zoom;
  }, [zoom]);
  const last = useRef({ minute, width, isMoved });
  useLayoutEffect(() => {
    const scroller = ref.current!;
    const isInView = (at: number) => Math.abs(scale.pixel(at, lane) - scroller.scrollLeft - room / 2) <= room / 2;
    // The clock alone does not pull the view back from where the user has scrolled it.
    const isTick = now !== undefined && !isMoved && !last.current.isMoved && last.current.width === width;
    if (!isInView(minute) && (!isTick || isInView(last.current.minute)))
      scroller.scrollLeft = scale.pixel(minute, lane) - room / 4;
    last.current = { minute, width, isMoved };
  }, [minute, width, isMoved]);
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
              {now !== undefined && now <= end && (
                <b class="now-flag" style={scale.box(now)}>
                  Now
                </b>
              )}
            </div>
          </div>
          <div class="rules">
            {present > 0 && <i class="past" style={scale.box(0, present)} />}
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
            {now !== undefined && now <= end && <i class="now-line" style={scale.box(now)} />}
          </div>
        </div>
      </div>
      <div class="spread">
        <TimelineLegend scene={scene} present={present} hasNewOrders={toTell.length > 0} />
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

import type { ComponentChildren } from "preact";
import type { Topic } from "../events/EventDialog";
import { BLOCKED, REOPENED } from "../events/roadKinds";
import type { ViewProps } from "../model/scene";
import { count, duration, listed } from "../model/words";
import { Pending } from "../ui/Failure";
import type { Loaded } from "../ui/hooks";
import type { CriticalRoad, Roads } from "./api";
import { extentOf, type Focus } from "./RoadMarks";

function lossOf({ drives, extraMinutes, cutsOff }: CriticalRoad) {
  const losses = [
    cutsOff.length > 0 && `cuts off ${listed(cutsOff, 3)}`,
    extraMinutes > 0 && `adds ${duration(extraMinutes)}`,
  ].filter(Boolean);
  return `On ${count(drives, "trip")}.${losses.length > 0 ? ` Losing it ${losses.join(", and ")}.` : ""}`;
}

/** What is blocked, what that cuts off, and which roads the plan could least do without. */
export function RoadList(
  props: ViewProps & { load: Loaded<Roads>; ask?: (topic: Topic) => void; onFocus: (focus: Focus) => void },
) {
  const { scene, load, ask, onFocus } = props;
  const roads = load.error ? undefined : load.value;
  if (!roads)
    return (
      <aside class="road-list" aria-label="Roads">
        <Pending load={load} />
      </aside>
    );

  const show = (name: string, focus: Focus) => (
    <button class="link" title="Show it on the map" onClick={() => onFocus([...focus])}>
      {name}
    </button>
  );
  return (
    <aside class="road-list stack" aria-label="Roads" aria-busy={load.isStale}>
      {!roads.atHand && (
        <p class="muted">
          This server lacks {scene.set.mission.roads?.file}, so routes are straight and no road can be closed. Drop that
          file on the start page.
        </p>
      )}
      <Part title="Blocked" none="No road is blocked.">
        {roads.blocks.map((block) => (
          <li key={block.name}>
            <i class="road-sign block" />
            <div>
              {show(block.name, extentOf(block))}
              {block.modes.length > 0 && <small> to {block.modes.join(", ")}</small>}
            </div>
            {ask && (
              <button aria-label={`Reopen ${block.name}`} onClick={() => ask({ kind: REOPENED, block: block.name })}>
                Reopen
              </button>
            )}
          </li>
        ))}
      </Part>
      <Part title="Cut off">
        {roads.cutOff.map(({ place, modes }) => {
          const { lat, lon } = scene.places.get(place) ?? {};
          return (
            <li key={place}>
              <i class="road-sign cut-off" />
              <div>
                {lat === undefined ? place : show(place, [[lat, lon!]])} <small>by {modes.join(", ")}</small>
              </div>
            </li>
          );
        })}
      </Part>
      <Part title="The plan depends most on">
        {roads.critical.map((road, i) => (
          <li key={i}>
            <i class="road-sign critical">{i + 1}</i>
            <div class="stack tight">
              <div>
                {show(road.name, [[road.lat, road.lon]])}
                <p class="small">{lossOf(road)}</p>
              </div>
              {ask && (
                <button
                  onClick={() => ask({ kind: BLOCKED, spot: { lat: road.lat, lon: road.lon }, isSupposed: true })}
                >
                  What if it closes?
                </button>
              )}
            </div>
          </li>
        ))}
      </Part>
    </aside>
  );
}

function Part({ title, none, children }: { title: string; none?: string; children: ComponentChildren[] }) {
  if (children.length === 0 && !none) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {children.length > 0 ? <ul class="plain">{children}</ul> : <p class="muted">{none}</p>}
    </section>
  );
}

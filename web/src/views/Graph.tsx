import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { isBegun, PHASES, phaseOf, shareDone } from "../model/progress";
import type { ViewProps } from "../model/scene";
import { percent } from "../model/words";
import { usePresent } from "../operation/useNow";
import { moveByArrows } from "../ui/arrows";
import { useWidth } from "../ui/hooks";
import { Zoom } from "../ui/Zoom";
import { graphed, layOut } from "./graphLayout";
import { PhaseLegend, PhaseMark } from "./Phases";

type Props = ViewProps & { minute: number };

/** Which task waits for which. */
export function Graph(props: Props) {
  const { scene, selection } = props;
  const { tasks } = scene.set.mission;
  const { linked, free, centre } = useMemo(() => graphed(tasks, selection.task), [tasks, selection.task]);
  const nodeWidth = scene.clock.isSet || tasks.some(({ id }) => id.length > 8) ? 188 : 112;
  const { width, height, nodes, edges } = useMemo(() => layOut(linked, nodeWidth), [tasks, centre]);
  const [ref, room] = useWidth<HTMLDivElement>();
  const [wantedZoom, setZoom] = useState<number>();
  const zoom = wantedZoom ?? Math.min(1, Math.max(0.75, (room - 32) / (width || 1)));
  useLayoutEffect(
    () => ref.current!.querySelector("[aria-pressed=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" }),
    [selection.task],
  );

  return (
    <div class="graph" style={{ "--node-width": `${nodeWidth}px` }}>
      <div
        class="scroller stack"
        ref={ref}
        tabIndex={0}
        role="group"
        aria-label="Task order. The arrow keys move between tasks."
        onKeyDown={moveByArrows}
      >
        {linked.length > 0 && (
          <>
            <p class="muted">
              An arrow leads from a task to one that waits for it.
              {centre &&
                ` Of this large mission, only the tasks around ${centre} are shown. Select another to move on.`}
            </p>
            <div class="drawing" style={{ width: `${width}px`, height: `${height}px`, zoom }}>
              <svg width={width} height={height} aria-hidden="true">
                <marker
                  id="arrow"
                  viewBox="0 0 8 8"
                  refX="2"
                  refY="4"
                  markerWidth="8"
                  markerHeight="8"
                  markerUnits="userSpaceOnUse"
                >
                  <path d="M0 0L8 4L0 8z" />
                </marker>
                {edges.map(({ from, to, path }, i) => (
                  <path
                    key={i}
                    d={path}
                    marker-end="url(#arrow)"
                    class={from === selection.task || to === selection.task ? "edge chosen" : "edge"}
                  />
                ))}
              </svg>
              {nodes.map(({ id, left, top }) => (
                <TaskNode key={id} {...props} id={id} at={{ left: `${left}px`, top: `${top}px` }} />
              ))}
            </div>
          </>
        )}
        {free.length > 0 && (
          <>
            <h3>{linked.length > 0 ? "In any order" : "No task waits for another"}</h3>
            <div class="row">
              {free.map(({ id }) => (
                <TaskNode key={id} {...props} id={id} />
              ))}
            </div>
          </>
        )}
      </div>
      <div class="spread">
        <PhaseLegend scene={scene} minute={props.minute} />
        {linked.length > 0 && <Zoom value={zoom} least={0.3} most={1} step={1.35} onChange={setZoom} />}
      </div>
    </div>
  );
}

function TaskNode({ scene, selection, onSelect, minute, id, at }: Props & { id: string; at?: Record<string, string> }) {
  const phase = phaseOf(scene, id, minute, usePresent(scene.set));
  const { clock } = scene;
  const parts = scene.partsOf(id);
  const [first, last] = [parts[0], parts.at(-1)];
  const visits = parts.length > 1 && `${parts.length} visits: ${parts.map(({ done }) => percent(done)).join(", ")}`;
  const done = shareDone(scene, id, minute);
  const after = scene.tasks.get(id)?.after ?? [];
  return (
    <button
      class={`node ${scene.concerns(selection, id) ? "chosen" : ""}`}
      style={at}
      tabIndex={-1}
      title={[id, after.length > 0 && `after ${after.join(", ")}`, visits].filter(Boolean).join("; ")}
      aria-pressed={selection.task === id}
      onClick={() => onSelect({ task: id })}
    >
      <PhaseMark phase={phase} done={done} />
      <b>
        {id}
        {isBegun(phase) && ` ${percent(done)}`}
      </b>
      <small class={scene.late.has(id) ? "alarm" : "muted"}>
        {scene.late.has(id) && "Late "}
        {first && last && !last.cut
          ? `${clock.at(first.start)}–${clock.beside(first.start, last.finish)}`
          : PHASES[phase].name}
      </small>
    </button>
  );
}

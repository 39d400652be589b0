import { useState } from "preact/hooks";
import type { Source } from "../api/source";
import type { Comparison } from "../api/types";
import { labelled, planTitle } from "../model/plans";
import { isSplit } from "../model/progress";
import type { ViewProps } from "../model/scene";
import { percent } from "../model/words";
import { useToTell } from "../operation/useToTell";
import { Pending } from "../ui/Failure";
import { useLoad } from "../ui/hooks";
import { Sections } from "./Advice";

const FOLLOWED = 0;

/** What changes for whom, against the plan that was being followed or another on offer. */
export function Changes(props: ViewProps & { source: Source }) {
  const { scene, source } = props;
  const { set, plan } = scene;
  const others = [
    ...(set.log.length > 0 ? [{ id: FOLLOWED, title: "The plan before the event" }] : []),
    ...(source.compare ? labelled(set) : [])
      .filter((other) => other.id !== plan.id)
      .map((other) => ({ id: other.id, title: planTitle(other) })),
  ];
  const toTell = useToTell(set)(scene.summary);
  const [wanted, setWanted] = useState<string>();
  const against = (others.find((other) => other.title === wanted) ?? others[0])?.id;
  const load = useLoad(
    () => (against === FOLLOWED ? source.changes(plan.id) : against ? source.compare?.(plan.id, against) : undefined),
    [set.id, plan.id, against],
  );
  if (against === undefined) return <p class="empty muted">Select another plan to compare it with this one.</p>;

  return (
    <div class="stack padded">
      {others.length > 1 && (
        <label class="row">
          <span class="muted">Compared with</span>
          <select onChange={(event) => setWanted(event.currentTarget.value)}>
            {others.map(({ id, title }) => (
              <option key={id} selected={id === against}>
                {title}
              </option>
            ))}
          </select>
        </label>
      )}
      {load.value && !load.isStale ? (
        <>
          <TeamChanges {...props} comparison={load.value} toTell={against === FOLLOWED ? toTell : []} />
          <Sections sections={load.value.sections.slice(0, 2)} />
        </>
      ) : (
        <Pending load={load} />
      )}
    </div>
  );
}

function TeamChanges({
  scene,
  onSelect,
  comparison,
  toTell,
}: ViewProps & { comparison: Comparison; toTell: readonly string[] }) {
  const changes = new Map(comparison.teams.map((change) => [change.team, change]));
  const teams = [...new Set([...toTell, ...changes.keys()])];
  if (teams.length === 0) return null;

  function nextOrder(id: string) {
    const { steps } = scene.plan.teams.find(({ team }) => team === id)!;
    const next = steps.find((step) => step.kind === "work" && step.from >= scene.set.now);
    if (!next) return "None";
    const order = `${next.task} at ${scene.clock.say(next.from)}`;
    return isSplit(scene, next.task!) ? `${order}, to ${percent(next.done!)}` : order;
  }

  return (
    <section class="stack tight">
      <h3>What changes for whom</h3>
      <table>
        <thead>
          <tr>
            <th>Team</th>
            <th>Next task</th>
            <th>Takes on</th>
            <th>Gives up</th>
            <th>Other time or role</th>
          </tr>
        </thead>
        <tbody>
          {teams.map((team) => (
            <tr key={team}>
              <td>
                <button class="link" onClick={() => onSelect({ team })}>
                  {team}
                </button>{" "}
                {toTell.includes(team) && <span class="badge warning">Tell now</span>}
              </td>
              <td>{nextOrder(team)}</td>
              {(["gains", "drops", "shifts"] as const).map((kind) => (
                <td key={kind}>{changes.get(team)?.[kind].join(", ") || "–"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

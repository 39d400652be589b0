import { isSplit } from "../model/progress";
import { whereabouts, type ViewProps } from "../model/scene";
import { percent } from "../model/words";

/** Stands in for the map where places have no coordinates. */
export function Board({ scene, selection, onSelect, minute }: ViewProps & { minute: number }) {
  return (
    <div class="stack padded">
      <p class="muted">There is no map, since the mission has no coordinates. At {scene.clock.say(minute)}:</p>
      <div class="board">
        {scene.plan.teams.map((team) => {
          const { step, place } = whereabouts(team, minute);
          const look = step?.kind === "work" ? scene.look(step.skill) : undefined;
          return (
            <button
              key={team.team}
              class={look?.class}
              aria-pressed={selection.team === team.team}
              onClick={() => onSelect({ team: team.team })}
            >
              <b>{team.team}</b>
              <small>
                {look && <i class="shape">{look.shape}</i>} {step?.title ?? (place ? `Waits at ${place}` : "Waits")}
                {look && isSplit(scene, step!.task!) && `, to ${percent(step!.done!)}`}
              </small>
            </button>
          );
        })}
      </div>
    </div>
  );
}

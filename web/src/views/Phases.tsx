import type { ComponentChildren } from "preact";
import { PHASES, phaseOf, type Phase } from "../model/progress";
import type { Scene } from "../model/scene";
import { percent } from "../model/words";
import { usePresent } from "../operation/useNow";

export function PhaseMark({ phase, done }: { phase: Phase; done?: number }) {
  return (
    <i class={`phase ${phase}`} style={done ? { "--done": percent(done) } : undefined} aria-hidden="true">
      {PHASES[phase].sign}
    </i>
  );
}

/** Names the phases that the tasks are in at the minute. */
export function PhaseLegend({
  scene,
  minute,
  children,
}: {
  scene: Scene;
  minute: number;
  children?: ComponentChildren;
}) {
  const present = usePresent(scene.set);
  const shown = new Set(scene.plan.tasks.map(({ task }) => phaseOf(scene, task, minute, present)));
  const phases = (Object.keys(PHASES) as Phase[]).filter((phase) => shown.has(phase));
  return (
    <ul class="legend plain">
      {phases.map((phase) => (
        <li key={phase}>
          <PhaseMark phase={phase} />
          {PHASES[phase].name}
        </li>
      ))}
      {children}
    </ul>
  );
}

import type { ComponentChildren } from "preact";
import { PHASES, type Phase } from "../model/progress";
import type { Scene } from "../model/scene";
import { percent } from "../model/words";

export function PhaseMark({ phase, done }: { phase: Phase; done?: number }) {
  return (
    <i class={`phase ${phase}`} style={done ? { "--done": percent(done) } : undefined} aria-hidden="true">
      {PHASES[phase].sign}
    </i>
  );
}

export function PhaseLegend({ scene, children }: { scene: Scene; children?: ComponentChildren }) {
  const phases: Phase[] = ["waiting", "running", "done"];
  if (scene.plan.assignments.some((part) => part.cut)) phases.splice(2, 0, "begun");
  if (scene.summary.unserved.length > 0) phases.push("unserved");
  if (scene.set.cancelled.length > 0) phases.push("cancelled");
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

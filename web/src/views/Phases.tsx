import type { ComponentChildren } from "preact";
import { PHASES, type Phase } from "../model/progress";
import type { Scene } from "../model/scene";

export function PhaseMark({ phase }: { phase: Phase }) {
  return (
    <i class={`phase ${phase}`} aria-hidden="true">
      {PHASES[phase].sign}
    </i>
  );
}

export function PhaseLegend({ scene, children }: { scene: Scene; children?: ComponentChildren }) {
  const phases: Phase[] = ["waiting", "running", "done"];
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

import { useMemo } from "preact/hooks";
import type { Step } from "../api/types";
import { standingOf } from "../model/progress";
import type { Scene } from "../model/scene";

/** Names only what the plan has. */
export function TimelineLegend({
  scene,
  present,
  hasNewOrders,
}: {
  scene: Scene;
  present: number;
  hasNewOrders: boolean;
}) {
  const keys = useMemo(() => {
    const steps = scene.steps.filter((step) => step.from < scene.end);
    const has = (kind: Step["kind"]) => steps.some((step) => step.kind === kind);
    const looks = new Set(steps.map((step) => step.kind === "work" && standingOf(scene, step, present).look));
    return [
      ["step work confirmed", "✓ Confirmed", looks.has("confirmed")],
      ["step work assumed", "? Assumed", looks.has("assumed")],
      ["step drive", "Drive", has("drive")],
      ["step drive homeward", "Way home", steps.some((step) => step.wayHome)],
      ["step off", "Off shift", has("off")],
      ["fold", "Night, folded", scene.nights.length > 0],
      ["step rest", "Rest", has("rest")],
      ["step down", "Down", has("down")],
      ["step work cut", "Cut short", steps.some((step) => step.cut && step.cut !== "planned")],
      ["share", "Share done", steps.some((step) => step.cut)],
      ["due", "Due", scene.late.size > 0],
      ["past", "Past", present > 0],
      ["new", "New orders", hasNewOrders],
    ] as const;
  }, [scene, present, hasNewOrders]);
  return (
    <ul class="legend plain">
      {scene.skills.length <= 7 &&
        scene.skills.map((skill) => (
          <li key={skill} class={scene.look(skill).class}>
            <i class="shape">{scene.look(skill).shape}</i>
            {skill}
          </li>
        ))}
      {keys.map(
        ([look, name, isUsed]) =>
          isUsed && (
            <li key={name}>
              <i class={look}>{look === "new" && "!"}</i>
              {name}
            </li>
          ),
      )}
    </ul>
  );
}

import { useMemo } from "preact/hooks";
import type { Step } from "../api/types";
import type { Scene } from "../model/scene";

/** Names only what the plan has. */
export function TimelineLegend({ scene }: { scene: Scene }) {
  const keys = useMemo(() => {
    const steps = scene.plan.teams.flatMap((team) => team.steps.filter((step) => step.from < scene.end));
    const has = (kind: Step["kind"]) => steps.some((step) => step.kind === kind);
    return [
      ["step drive", "Drive", has("drive")],
      ["step rest", "Rest", has("rest")],
      ["step down", "Down", has("down")],
      ["step work cut", "Cut short", steps.some((step) => step.cut)],
      ["due", "Due", scene.late.size > 0],
      ["past", "Past", scene.set.now > 0],
      ["new", "New orders", scene.summary.newOrders.length > 0],
    ] as const;
  }, [scene]);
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

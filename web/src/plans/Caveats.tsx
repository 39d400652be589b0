import type { ViewProps } from "../model/scene";
import { amount, count, duration } from "../model/words";
import { Notice } from "../ui/Notice";

/** All that a plan falls short of. */
export function Caveats({ scene, onSelect }: ViewProps) {
  const { summary, set, clock } = scene;
  const { unserved, late, brokenPins } = summary;
  const lines = [
    ...unserved.map(({ task, reason }) => ({ task, text: `is unserved. ${reason}` })),
    ...late.map(({ task, minutes, reason }) => ({ task, text: `ends ${duration(minutes)} late. ${reason}` })),
    ...brokenPins.map(({ task, reason }) => ({ task, text: `does not keep its pin. ${reason}` })),
  ];
  const { makespan, wait, cost } = set.limits ?? {};
  const overLimit = {
    makespan: () => `The plan ends after its limit, ${clock.say(makespan!)}.`,
    wait: () => `The mean wait is longer than its limit, ${duration(wait!)}.`,
    cost: () => `The plan costs more than its limit, ${amount(cost!)}.`,
    quality: () => "The plan's quality is below its limit.",
  };
  const headline = [
    unserved.length > 0 && `${count(unserved.length, "task")} cannot be done.`,
    late.length > 0 && `${count(late.length, "task")} will be late.`,
    brokenPins.length > 0 && `${count(brokenPins.length, "pin")} cannot be kept.`,
    ...summary.exceeded.map((objective) => overLimit[objective]()),
  ].filter(Boolean);
  if (headline.length === 0) return null;

  return (
    <Notice tone="warning">
      <strong>{headline.join(" ")}</strong>
      <ul class="plain caveats">
        {lines.map(({ task, text }, i) => (
          <li key={i}>
            <button class="link" onClick={() => onSelect({ task })}>
              {task}
            </button>{" "}
            {text}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

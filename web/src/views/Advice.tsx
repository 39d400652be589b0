import type { Source } from "../api/source";
import type { Section } from "../api/types";
import { goesByWait, waitOf, type Timed } from "../model/plans";
import type { ViewProps } from "../model/scene";
import { capital, duration } from "../model/words";
import { Pending } from "../ui/Failure";
import { useLoad } from "../ui/hooks";

type Props = ViewProps & { source: Source };

const USES = ["working", "driving", "resting", "unavailable", "idle", "offShift"] as const;

type Use = (typeof USES)[number];

const minutesOf = (team: Partial<Record<Use, number>>, use: Use) => team[use] ?? 0;

const nameOf = (use: Use) => (use === "offShift" ? "off shift" : use);

export function Sections({ sections }: { sections: readonly Section[] }) {
  return (
    <div class="sections stack">
      {sections.map(({ heading, text, points }, i) => (
        <section key={i} class="stack tight">
          <h3>{heading}</h3>
          <p>{text}</p>
          {points.length > 0 && (
            <ul>
              {points.map((point, j) => (
                <li key={j}>{point}</li>
              ))}
            </ul>
          )}
        </section>
      ))}
    </div>
  );
}

export function ExplanationView({ scene, source, onSelect }: Props) {
  const load = useLoad(() => source.explanation(scene.plan.id), [scene.set.id, scene.plan.id]);
  if (!load.value || load.isStale)
    return (
      <div class="padded">
        <Pending load={load} />
      </div>
    );
  const { sections, teams } = load.value;
  return (
    <div class="advice">
      <Sections sections={sections} />
      <figure class="stack tight">
        <h3>How the teams spend their time</h3>
        <ul class="legend plain">
          {USES.map(
            (use) =>
              teams.some((team) => minutesOf(team, use) > 0) && (
                <li key={use}>
                  <i class={`use ${use}`} />
                  {capital(nameOf(use))}
                </li>
              ),
          )}
        </ul>
        {teams.map((team) => (
          <div key={team.team} class="measure">
            <button class="link" onClick={() => onSelect({ team: team.team })}>
              {team.team}
            </button>
            <span
              class="track"
              role="img"
              aria-label={USES.map((use) => `${nameOf(use)} ${duration(minutesOf(team, use))}`).join(", ")}
            >
              {USES.map((use) => (
                <i
                  key={use}
                  class={`use ${use}`}
                  style={{ flexGrow: minutesOf(team, use) }}
                  title={`${nameOf(use)} ${duration(minutesOf(team, use))}`}
                />
              ))}
            </span>
            <small>{duration(team.working)}</small>
          </div>
        ))}
      </figure>
    </div>
  );
}

export function StressView({ scene, source, onSelect }: Props) {
  const load = useLoad(() => source.stress(scene.plan.id), [scene.set.id, scene.plan.id]);
  if (!load.value || load.isStale)
    return (
      <div class="padded">
        <Pending load={load} />
      </div>
    );
  const { sections, losses } = load.value;
  const byWait = goesByWait(scene.set);
  const [median, percentile90] = byWait
    ? [load.value.medianWait, load.value.percentile90Wait]
    : [load.value.median, load.value.percentile90];
  const timeOf = (figures: Timed) => (byWait ? waitOf(figures) : figures.makespan);
  const [subject, verb] = byWait ? ["The mean wait", "within"] : ["The finish", "end by"];
  const planned = timeOf(scene.summary);
  const worst = losses.slice(0, 8);
  const latest = Math.max(1, planned, percentile90, ...worst.map((loss) => timeOf(loss.figures)));

  const finish = (minute: number) => (
    <>
      <span class="track" aria-hidden="true">
        <i class="use working" style={{ width: `${(100 * Math.min(minute, planned)) / latest}%` }} />
        <i class="use overrun" style={{ width: `${(100 * Math.max(0, minute - planned)) / latest}%` }} />
      </span>
      <small>{byWait ? duration(minute) : scene.clock.at(minute)}</small>
    </>
  );

  return (
    <div class="advice">
      <Sections sections={sections} />
      <figure class="stack tight">
        <h3>{subject}, if estimates are wrong</h3>
        <ul class="legend plain">
          <li>
            <i class="use working" />
            As planned
          </li>
          <li>
            <i class="use overrun" />
            Overrun
          </li>
        </ul>
        <div class="measure">Planned{finish(planned)}</div>
        <div class="measure">
          Half {verb}
          {finish(median)}
        </div>
        <div class="measure">
          9 in 10 {verb}
          {finish(percentile90)}
        </div>
        {worst.length > 0 && <h3 class="next">{subject}, if a team is lost</h3>}
        {worst.map(({ team, figures, unserved }) => (
          <div key={team} class="measure">
            <button class="link" onClick={() => onSelect({ team })}>
              {team}
            </button>
            {unserved.length > 0 ? (
              <small class="alarm">Leaves {unserved.length} undone</small>
            ) : (
              finish(timeOf(figures))
            )}
          </div>
        ))}
      </figure>
    </div>
  );
}

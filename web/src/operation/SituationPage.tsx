import type { ComponentChildren } from "preact";
import { hasPlanInForce, type Post } from "../console/post";
import { clockOf } from "../model/clock";
import { nameOf } from "../model/mission";
import { capital, count } from "../model/words";
import { Pending } from "../ui/Failure";
import { useLoad } from "../ui/hooks";
import { adjust } from "../ui/route";
import { operationApi, type Situation, type WorkLine } from "./api";
import { NoPlanInForce } from "./NowPage";
import { untoldText } from "./OverdueList";

/** One day on one sheet, to print or to read out. */
export function SituationPage({ post }: { post: Post }) {
  const { mission, route, operation } = post;
  const isOn = hasPlanInForce(mission);
  const load = useLoad(
    () => (isOn ? operationApi.situation(mission.id, route.day) : undefined),
    [isOn, route.day, operation?.asOf, operation?.news.at(-1)?.number],
  );
  const report = load.value;
  if (!isOn) return <NoPlanInForce post={post} />;
  return (
    <main class="page narrow stack situation">
      {!report || load.error ? (
        <Pending load={load} />
      ) : (
        <>
          <div class="row tools">
            {report.days.length > 1 && (
              <select
                aria-label="Day"
                value={report.day}
                onChange={(event) => adjust({ day: event.currentTarget.value })}
              >
                {report.days.map(({ day, title }) => (
                  <option key={day} value={day}>
                    {title}
                  </option>
                ))}
              </select>
            )}
            <button class="primary" onClick={() => print()}>
              Print
            </button>
          </div>
          <Sheet post={post} report={report} />
        </>
      )}
    </main>
  );
}

const known = (isConfirmed: boolean) => (isConfirmed ? <b>✓ Confirmed</b> : <i>Assumed</i>);

function Sheet({ post: { mission, operation }, report }: { post: Post; report: Situation }) {
  const clock = clockOf(mission.present, Math.max(report.asOf, report.expectedEnd));
  const at = (minute: number) => clock.beside(report.asOf, minute);
  const { confirmed, assumed, begun, toCome, unserved, cancelled } = report.tasks;
  const figures = [
    ["Confirmed done", confirmed],
    ["Assumed done", assumed],
    ["Begun", begun],
    ["To come", toCome],
    ...(unserved > 0 ? [["Unserved", unserved] as const] : []),
    ...(cancelled > 0 ? [["Cancelled", cancelled] as const] : []),
    [report.expectedEnd > report.asOf ? "Expected end" : "End by the plan", clock.say(report.expectedEnd)],
  ] as const;
  const work = ({ task, teams, from, to, percent, confirmed: isConfirmed }: WorkLine) => [
    from === null ? at(to) : `${at(from)}–${at(to)}`,
    percent === null ? task : `${task}, to ${percent}%`,
    teams.join(", "),
    known(isConfirmed),
  ];
  const workHeads = [clock.isSet ? "Time" : "Minutes", "Task", "Teams", "Known"];
  const time = clock.isSet ? "Time" : "Minute";

  return (
    <article class="panel padded stack" aria-label="Situation report">
      <header>
        <h2>Situation report{operation?.clock?.kind === "exercise" && " (exercise)"}</h2>
        <p>{nameOf(mission.present)}</p>
        <p>
          <b>
            {report.days[report.day - 1]!.title}, as of {clock.isSet ? clock.time(report.asOf) : clock.say(report.asOf)}
          </b>{" "}
          <span class="muted">· {report.edition}</span>
        </p>
      </header>
      <dl class="figures">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p class="small muted">
        The figures count all {count(mission.present.tasks.length, "task")} of the mission. Assumed: the plan says so,
        but no report does.
      </p>
      <Part
        title="Teams down"
        heads={["From", "Team", "Until"]}
        rows={report.down.map(({ team, from, to }) => [at(from), team, to === null ? "Further notice" : at(to)])}
      />
      <Part
        title="Unserved"
        heads={["Task", "Why"]}
        rows={report.unserved.map(({ task, reason }) => [task, capital(reason)])}
      />
      <Part
        title="Where the teams are"
        heads={["Team", "Doing", "Place", "Known"]}
        rows={report.teams.map(({ team, doing, place, confirmed: isConfirmed }) => [
          team,
          doing,
          place ?? "On the way",
          known(isConfirmed),
        ])}
      />
      <Part title="Under way" heads={workHeads} rows={report.underWay.map(work)} />
      <Part title="Ended on this day" heads={workHeads} rows={report.done.map(work)} />
      <Part
        title="Overdue"
        heads={["What", "Ask"]}
        rows={report.overdue.map((item) => [`${item.text} ${untoldText(item)}`, item.task && item.teams.join(", ")])}
        isWordy
      />
      <Part
        title="Reports"
        heads={[time, "What", "From", "Number"]}
        rows={report.reports.map((line) => [
          at(line.at),
          line.said ?? line.sentences.join(" "),
          line.team ?? "Command post",
          line.report,
        ])}
        isWordy
      />
    </article>
  );
}

function Part(props: { title: string; heads: string[]; rows: ComponentChildren[][]; isWordy?: boolean }) {
  const { title, heads, rows } = props;
  return (
    <section aria-label={title}>
      <h3>
        {title}: <span class="muted">{rows.length || "none"}</span>
      </h3>
      {rows.length > 0 && (
        <table class={props.isWordy ? "wordy" : ""}>
          <thead>
            <tr>
              {heads.map((head) => (
                <th key={head}>{head}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, i) => (
              <tr key={i}>
                {cells.map((cell, j) => (
                  <td key={j}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}

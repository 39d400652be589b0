import { useState } from "preact/hooks";
import { api } from "../api/client";
import type { MissionView, Report } from "../api/types";
import { capital, count } from "../model/words";
import { useNow } from "../operation/useNow";
import { Dialog } from "../ui/Dialog";
import { Failure, Pending } from "../ui/Failure";
import { useAction, useLoad } from "../ui/hooks";
import { Journal } from "../ui/Journal";
import { Notice } from "../ui/Notice";
import { href } from "../ui/route";

const MOST_REFUSED = 3;

const textOf = ({ when, said, sentences }: Report) =>
  `${capital(when)}: ${said ?? (sentences.join(" ") || "Planned anew.")}`;

export const senderOf = (team?: string | null) => (team ? `From the phone of ${team}` : "From the command post");

/** The numbers of those that came after a report of a later time. */
function lateAmong(reports: readonly Report[]) {
  const late = new Set<number>();
  let latest = 0;
  for (const { number, at, withdrawn } of reports) {
    if (at < latest) late.add(number);
    else if (!withdrawn) latest = at;
  }
  return late;
}

/** Every report that came in. Any one can be withdrawn. */
export function Reports({ mission, version }: { mission: MissionView; version: string }) {
  const load = useLoad(() => api.reports(mission.id), [version]);
  const [doubted, setDoubted] = useState<Report>();
  if (!load.value) return <Pending load={load} />;

  const late = lateAmong(load.value);
  return (
    <>
      <Refused mission={mission.id} version={version} />
      <Journal entries={load.value} textOf={(report) => `${textOf(report)} ${senderOf(report.team)}`}>
        {(report) => (
          <li key={report.number} aria-label={`Report ${report.number}`}>
            <div>
              <p>{report.withdrawn ? <s>{textOf(report)}</s> : textOf(report)}</p>
              <small class="muted">
                Report {report.number} · {senderOf(report.team)}
                {report.said && ` · Entered as: ${report.sentences.join(" ")}`}
              </small>{" "}
              {late.has(report.number) && <span class="badge warning">Late report</span>}
            </div>
            {report.withdrawn ? (
              <span class="badge">Withdrawn</span>
            ) : (
              <button onClick={() => setDoubted(report)}>Withdraw</button>
            )}
          </li>
        )}
      </Journal>
      {doubted && (
        <Withdrawal mission={mission.id} report={doubted} onDone={load.reload} onClose={() => setDoubted(undefined)} />
      )}
    </>
  );
}

/** A refused report has no number and is in no plan, though it may well be true. */
function Refused({ mission, version }: { mission: string; version: string }) {
  const refused = useLoad(() => api.history(mission), [version]).value?.filter(({ kind }) => kind === "refused");
  if (!refused?.length) return null;
  const all = refused.length > MOST_REFUSED && (
    <a class="button" href={href({ mission, page: "history", view: "all" })}>
      Show all
    </a>
  );
  return (
    <Notice tone="warning" actions={all}>
      <strong>{count(refused.length, "phone report")} could not be applied.</strong> Enter what is true yourself.
      {refused
        .slice(-MOST_REFUSED)
        .toReversed()
        .map(({ text }) => (
          <p key={text}>{text}</p>
        ))}
    </Notice>
  );
}

function Withdrawal(props: { mission: string; report: Report; onDone: () => Promise<void>; onClose: () => void }) {
  const { report, onClose } = props;
  const action = useAction();
  const now = useNow();
  const withdraw = () => api.withdraw(props.mission, report.number, now).then(props.onDone).then(onClose);
  return (
    <Dialog title={`Withdraw report ${report.number}?`} onClose={onClose}>
      <div class="stack">
        <p>
          <b>{textOf(report)}</b>
        </p>
        <p>
          The plan becomes what it would have been without this report. If it is the last one, a plan that you adopted
          since goes with it. History keeps it, struck through.
        </p>
        <Failure error={action.error} heading="It cannot be withdrawn:" />
        <footer class="row">
          <button onClick={onClose}>Keep it</button>
          <button class="primary" disabled={action.isBusy} onClick={() => action.run(withdraw)}>
            Withdraw it
          </button>
        </footer>
      </div>
    </Dialog>
  );
}

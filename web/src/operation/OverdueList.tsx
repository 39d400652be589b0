import type { Post } from "../console/post";
import type { Selection } from "../model/scene";
import { duration, listed } from "../model/words";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import type { OperationView, Overdue } from "./api";
import { Checklist, TickButton } from "./Checklist";

/** The most pressing first. Each group is confirmed on its own, since each asks another question on the radio. */
const GROUPS: [string, Overdue["kind"][]][] = [
  ["Teams due back", ["back", "home"]],
  ["Should have ended", ["end", "pause"]],
  ["Past the due time", ["due"]],
  ["Should have begun", ["start"]],
];

const subjectOf = (item: Overdue) => item.task ?? item.teams[0]!;

export const untoldText = ({ untold }: Pick<Overdue, "untold">) =>
  untold.length > 0 ? `${listed(untold, 4)} ${untold.length > 1 ? "were" : "was"} never told.` : "";

const Untold = ({ item }: { item: Overdue }) => <b class="alarm">{untoldText(item)}</b>;

function useConfirming(post: Post) {
  const action = useAction();
  const confirm = (items: readonly Overdue[]) =>
    action.run(() => post.confirm(items.flatMap((item) => item.confirmation ?? [])));
  return { ...action, confirm };
}

export function OverdueList({ post, view }: { post: Post; view: OperationView }) {
  const { confirm, isBusy, error } = useConfirming(post);
  const row = (item: Overdue) => (
    <li key={subjectOf(item)}>
      <div>
        <p>
          {item.text} <Untold item={item} />
        </p>
        <small class="muted">
          <span class="alarm">{item.since < view.asOf ? `${duration(view.asOf - item.since)} ago` : "Just now"}</span>
          {item.task && item.teams.length > 0 && ` · ${listed(item.teams, 4)}`}
        </small>
      </div>
      {item.confirmation && (
        <TickButton label={`Confirm: ${subjectOf(item)}`} isBusy={isBusy} onTick={() => confirm([item])}>
          Confirm
        </TickButton>
      )}
      <button
        class="quiet"
        aria-label={`Report: ${subjectOf(item)}`}
        title="Report what happened instead"
        onClick={() => post.ask(item.task ? { task: item.task, kind: "Progress" } : { team: item.teams[0] })}
      >
        Report…
      </button>
    </li>
  );

  return (
    <section class="panel padded stack" aria-label="Overdue">
      <header class="spread">
        <h2>Overdue</h2>
      </header>
      <Failure error={error} />
      <p class="muted">
        {view.overdue.length === 0
          ? "Nothing is overdue."
          : "Confirm what went as planned, and report what did not. Until then it is only assumed."}
      </p>
      {GROUPS.map(([title, kinds]) => {
        const items = view.overdue.filter((item) => kinds.includes(item.kind));
        const likely = items.filter((item) => item.confirmation && item.untold.length === 0);
        return (
          items.length > 0 && (
            <section key={title} class="stack tight" aria-label={title}>
              <header class="spread">
                <h3>{title}</h3>
                {likely.length > 1 && (
                  <TickButton isBusy={isBusy} onTick={() => confirm(likely)}>
                    Confirm{" "}
                    {likely.length < items.length ? `the ${likely.length} that were told` : `all ${likely.length}`}
                  </TickButton>
                )}
              </header>
              <Checklist items={items} most={5} row={row} />
            </section>
          )
        );
      })}
    </section>
  );
}

/** For the inspector: what is overdue of the selected task or team. */
export function OverdueOf({ post, selection }: { post: Post; selection: Selection }) {
  const { confirm, isBusy, error } = useConfirming(post);
  const item = post.operation?.overdue.find(
    ({ task, teams, confirmation }) =>
      confirmation && (selection.task ? task === selection.task : !task && teams[0] === selection.team),
  );
  if (!item) return null;
  return (
    <section class="stack tight unconfirmed">
      <p>
        {item.text} <Untold item={item} />
      </p>
      <TickButton isBusy={isBusy} onTick={() => confirm([item])}>
        Confirm as planned
      </TickButton>
      <Failure error={error} />
    </section>
  );
}

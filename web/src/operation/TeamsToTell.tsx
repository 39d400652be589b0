import { useState } from "preact/hooks";
import type { Post } from "../console/post";
import { listed } from "../model/words";
import { Failure } from "../ui/Failure";
import { useAction } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { href } from "../ui/route";
import { operationApi, type TeamToTell } from "./api";
import { Checklist, TickButton } from "./Checklist";

export function TeamsToTell({ post, teams }: { post: Post; teams: readonly TeamToTell[] }) {
  const { mission } = post;
  const action = useAction();
  const [overtaken, setOvertaken] = useState<string[]>([]);
  const again = overtaken.filter((id) => teams.some(({ team }) => team === id));
  const contacts = new Map(mission.present.teams.map((team) => [team.id, [team.leader, team.radio, team.phone]]));

  const mark = (told: readonly TeamToTell[]) =>
    action.run(async () => {
      const { toTell } = await operationApi.markTold(mission.id, told);
      await post.refresh();
      setOvertaken(told.map(({ team }) => team).filter((id) => toTell.some(({ team }) => team === id)));
    });

  return (
    <section class="panel padded stack" aria-label="Teams to tell">
      <header class="spread">
        <h2>Teams to tell</h2>
        {teams.length > 1 && (
          <TickButton isBusy={action.isBusy} onTick={() => mark(teams)}>
            All {teams.length} are told
          </TickButton>
        )}
      </header>
      <Failure error={action.error} />
      {again.length > 0 && (
        <Notice tone="warning">The orders of {listed(again)} changed meanwhile. Pass on the new ones.</Notice>
      )}
      {teams.length === 0 ? (
        <p class="muted">Every team has its orders.</p>
      ) : (
        <Checklist
          items={teams}
          most={12}
          row={(item) => (
            <li key={item.team}>
              <div>
                <a href={href({ mission: mission.id, page: "orders", team: item.team })}>{item.team}</a>{" "}
                <small class="muted">{contacts.get(item.team)?.filter(Boolean).join(" · ")}</small>
                <p>{item.text}</p>
              </div>
              <TickButton label={`Told: ${item.team}`} isBusy={action.isBusy} onTick={() => mark([item])}>
                Told
              </TickButton>
            </li>
          )}
        />
      )}
    </section>
  );
}

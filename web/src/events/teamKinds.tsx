import { wordsFor } from "../model/hours";
import { idsOf } from "../model/mission";
import { HoursField, ListField, TimeField } from "./fields";
import type { TeamKind } from "./kind";
import { endAfter, LengthField } from "./length";

export const TEAM_KINDS: TeamKind[] = [
  {
    name: "Team is down",
    cuts: true,
    fields: ({ clock }) => (
      <>
        <div class="fields">
          <TimeField name="until" label="Down until" clock={clock} />
          <LengthField name="for" label="Or for" />
        </div>
        <small class="muted">Leave both empty if the team is down until further notice.</small>
      </>
    ),
    events(answers, { subject: team, clock }) {
      const length = answers.text("for");
      const until = length ? endAfter(length, answers, clock) : answers.time("until");
      return length && until === undefined ? [] : [{ type: "team-down", team, until }];
    },
  },
  {
    name: "Team is back",
    fields: () => <p class="muted">The team was down, and is in service again.</p>,
    events: (_, { subject: team }) => [{ type: "team-back", team }],
  },
  {
    name: "Team has moved",
    cuts: true,
    fields: ({ mission }) => <ListField name="place" label="It is now at" options={idsOf(mission.places)} required />,
    events: ({ text }, { subject: team }) => [{ type: "team-moved", team, place: text("place") }],
  },
  {
    name: "Shift changed",
    isPrefilled: true,
    cuts: true,
    fields: ({ mission, clock, hours, subject }) => (
      <HoursField
        name="shifts"
        label="Shift from now on"
        clock={clock}
        defaultValue={wordsFor(hours.windows)(mission.teams.find(({ id }) => id === subject)?.shifts)}
        hint="It replaces all of the team's shifts. Leave it empty if the team is always on duty."
      />
    ),
    events: ({ text }, { subject: team }) => [{ type: "shift-changed", team, shifts: text("shifts") ?? [] }],
  },
];

import { hourlyRate, skillFor, unitOf, unitWords } from "../drawing/work";
import { NumberField, TextField } from "../events/fields";
import type { Clock } from "../model/clock";
import { idsOf, skillsOf, type Mission, type Team } from "../model/mission";
import { capital } from "../model/words";
import { Dialog } from "../ui/Dialog";
import { useAction } from "../ui/hooks";
import { Failure } from "../ui/Failure";
import { freeName } from "./draft";

const [MOST, SHIFT_MINUTES] = [200, 720];

/** @param shift That of the last team, as it is typed. */
export function AddTeams(props: {
  mission: Mission;
  clock: Clock;
  shift?: string;
  onAdd: (teams: Team[]) => void;
  onClose: () => void;
}) {
  const { mission, clock, onClose } = props;
  const action = useAction();
  const skills = skillsOf(mission).length > 0 ? skillsOf(mission) : [skillFor(mission, "area")];
  const worked = new Set(mission.tasks.map((task) => task.place));
  const bases = [
    ...new Set([
      ...mission.teams.flatMap((team) => team.base ?? []).toReversed(),
      ...idsOf(mission.places).filter((place) => !worked.has(place)),
    ]),
  ];
  const isFirst = mission.teams.length === 0;
  const shift = isFirst && clock.isSet ? `${clock.time(0)}-${clock.time(SHIFT_MINUTES)}` : props.shift;

  async function add(form: FormData) {
    const typed = (name: string) => String(form.get(name) ?? "").trim() || undefined;
    const rates = skills.map((skill, i) => [skill, { rate: Number(typed(`rate${i}`)) / 60 }] as const);
    const abilities = rates.filter(([, { rate }]) => rate > 0);
    if (abilities.length === 0) throw new Error("Give the teams a rate above 0 for at least one skill.");
    const [base, shifts] = [typed("base"), typed("shift")];
    // The server reads the shift, as it does a cell's.
    const alike = { base, shifts, returnToBase: base && shifts ? true : undefined } as Partial<Team>;
    const names = idsOf(mission.teams);
    const teams = Array.from({ length: Number(typed("count")) }, () => {
      names.push(freeName(`${typed("kind") ?? "Team"} 1`, names));
      return { id: names.at(-1)!, ...alike, skills: Object.fromEntries(abilities) };
    });
    props.onAdd(teams);
    onClose();
  }

  return (
    <Dialog title="Add teams of one kind" onClose={onClose}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          void action.run(() => add(new FormData(event.currentTarget)));
        }}
      >
        <div class="fields">
          <TextField name="kind" label="Kind" placeholder="Team" hint="Rescue gives Rescue 1, Rescue 2, …" />
          <label class="field">
            <span>How many</span>
            <input name="count" type="number" min={1} max={MOST} defaultValue="3" required />
          </label>
        </div>
        <div class="stack tight">
          <div class="fields">
            {skills.map((skill, i) => (
              <NumberField
                key={skill}
                name={`rate${i}`}
                label={`${capital(skill)}: ${unitWords(unitOf(mission, skill))} an hour`}
                value={hourlyRate(mission, skill)}
              />
            ))}
          </div>
          <small class="muted">
            What one team does. {isFirst && "Put in your own figure: every time in the plan rests on it. "}
            {skills.length > 1 && "Leave empty what these teams cannot do."}
          </small>
        </div>
        <div class="fields">
          <TextField
            name="shift"
            label="Shift"
            defaultValue={shift}
            hint="Each day, ending at the base. Empty: round the clock."
          />
          {bases.length > 0 && (
            <label class="field">
              <span>Base</span>
              <select name="base">
                {bases.map((base) => (
                  <option key={base} value={base}>
                    {base}
                  </option>
                ))}
              </select>
            </label>
          )}
        </div>
        <Failure error={action.error} />
        <footer class="row">
          <button class="primary">Add them</button>
        </footer>
      </form>
    </Dialog>
  );
}

import { idsOf, modesOf, skillsOf, type Mission } from "../model/mission";
import { bySkill, CheckField, HoursField, ListField, NumberField, TextField, TimeField } from "./fields";
import type { MissionKind } from "./kind";
import { WorkFields } from "./taskKinds";

/** The modes that go by a matrix, which a new place is not in. The mission's own travel has no name. */
const matrixModes = ({ travel }: Mission) => [
  ...(travel?.minutes ? [undefined] : []),
  ...Object.entries(travel?.modes ?? {}).flatMap(([mode, { minutes }]) => (minutes ? [mode] : [])),
];

function ModeField({ mission, label }: { mission: Mission; label: string }) {
  const modes = modesOf(mission);
  return modes.length > 0 && <ListField name="mode" label={label} options={modes} none="The usual one" />;
}

export const MISSION_KINDS: MissionKind[] = [
  {
    name: "New task",
    fields: ({ mission, clock }) => (
      <>
        <div class="fields">
          <TextField name="id" label="Name" required />
          <ListField name="place" label="Place" options={idsOf(mission.places)} none="None, or a new one" />
        </div>
        <WorkFields mission={mission} />
        <div class="fields">
          <NumberField name="prep" label="Minutes to prepare" />
          <NumberField name="maxTeams" label="Most teams" min={1} />
          <TimeField name="due" label="Due" clock={clock} />
          <NumberField name="priority" label="Priority" />
          <HoursField name="open" label="Open" clock={clock} />
        </div>
        <TextField name="instructions" label="Instructions" />
        <details>
          <summary>It is at a new place</summary>
          <div class="fields">
            <TextField name="position" label="Position" hint="Latitude and longitude, MGRS or UTM" />
            {matrixModes(mission).map((mode = "") => (
              <NumberField
                key={mode}
                name={`minutes ${mode}`}
                label={`Minutes from the place above${mode && ` (${mode})`}`}
              />
            ))}
          </div>
        </details>
      </>
    ),
    events({ text, number, time }, { mission }) {
      const [id, near, position] = [text("id")?.trim(), text("place"), text("position")];
      const roads = matrixModes(mission)
        .map((mode) => ({ mode, minutes: number(`minutes ${mode ?? ""}`) }))
        .filter((road) => road.minutes !== undefined);
      const isNewPlace = position !== undefined || roads.length > 0;
      const work = bySkill(skillsOf(mission), (skill) => number(`work ${skill}`));
      const task = {
        id,
        place: isNewPlace ? id : near,
        work,
        prep: number("prep"),
        maxTeams: number("maxTeams"),
        due: time("due"),
        priority: number("priority"),
        open: text("open"),
        instructions: text("instructions"),
      };
      return [
        ...(isNewPlace ? [{ type: "place-added", place: { id, position } } as const] : []),
        ...roads.map((road) => ({ type: "road-changed", from: near, to: id, ...road }) as const),
        { type: "task-added", task },
      ];
    },
  },
  {
    name: "New team",
    fields: ({ mission, clock }) => (
      <>
        <div class="fields">
          <TextField name="id" label="Name" required />
          <ListField name="base" label="Base" options={idsOf(mission.places)} none="None" />
          <TextField name="leader" label="Leader" />
          <TextField name="radio" label="Radio" />
          <TextField name="phone" label="Phone" />
          <TimeField name="availableFrom" label="Available from" clock={clock} />
          <TimeField name="availableUntil" label="Available until" clock={clock} />
          <HoursField name="shifts" label="Shift" clock={clock} />
          <NumberField name="travelCost" label="Cost of a minute's drive" />
          <ModeField mission={mission} label="Mode of travel" />
        </div>
        <CheckField name="returnToBase" label="It returns to its base" />
        <p class="muted">Per minute, for each skill that it has:</p>
        {skillsOf(mission).map((skill) => (
          <div key={skill} class="fields">
            <NumberField name={`rate ${skill}`} label={`Rate: ${skill}`} />
            <NumberField name={`cost ${skill}`} label={`Cost: ${skill}`} />
            <NumberField name={`quality ${skill}`} label={`Quality: ${skill}`} />
          </div>
        ))}
      </>
    ),
    events({ text, number, time }, { mission }) {
      const skills = bySkill(skillsOf(mission), (skill) => {
        const [rate, cost, quality] = ["rate", "cost", "quality"].map((figure) => number(`${figure} ${skill}`));
        return (rate ?? cost ?? quality) === undefined ? undefined : { rate, cost, quality };
      });
      return [
        {
          type: "team-added",
          team: {
            id: text("id")?.trim(),
            base: text("base"),
            leader: text("leader"),
            radio: text("radio"),
            phone: text("phone"),
            availableFrom: time("availableFrom"),
            availableUntil: time("availableUntil"),
            shifts: text("shifts"),
            returnToBase: !!text("returnToBase"),
            travelCost: number("travelCost"),
            mode: text("mode"),
            skills,
          },
        },
      ];
    },
  },
  {
    name: "Road closed or slower",
    fields: ({ mission }) => (
      <>
        <div class="fields">
          <ListField name="from" label="From" options={idsOf(mission.places)} required />
          <ListField name="to" label="To" options={idsOf(mission.places)} required />
          <ModeField mission={mission} label="For which mode" />
        </div>
        <NumberField name="minutes" label="Minutes that it takes now" hint="Leave it empty if the road is closed." />
        <CheckField name="oneWay" label="In this direction only" />
      </>
    ),
    events({ text, number }) {
      const minutes = number("minutes");
      const road = { from: text("from"), to: text("to"), oneWay: !!text("oneWay"), mode: text("mode") };
      return [minutes === undefined ? { type: "road-closed", ...road } : { type: "road-changed", ...road, minutes }];
    },
  },
];

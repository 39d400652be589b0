import { idsOf, skillsOf } from "../model/mission";
import { bySkill, ListField, NumberField, TextField, TimeField } from "./fields";
import type { MissionKind } from "./kind";
import { WorkFields } from "./taskKinds";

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
        </div>
        <details>
          <summary>It is at a new place</summary>
          <div class="fields">
            <NumberField name="lat" label="Latitude" min={-90} max={90} />
            <NumberField name="lon" label="Longitude" min={-180} max={180} />
            {mission.travel?.minutes && <NumberField name="minutes" label="Minutes from the place above" />}
          </div>
        </details>
      </>
    ),
    events({ text, number, time }, { mission }) {
      const [id, near, lat, lon, minutes] = [
        text("id")?.trim(),
        text("place"),
        number("lat"),
        number("lon"),
        number("minutes"),
      ];
      const isNewPlace = (lat ?? lon ?? minutes) !== undefined;
      const work = bySkill(skillsOf(mission), (skill) => number(`work ${skill}`));
      const task = {
        id,
        place: isNewPlace ? id : near,
        work,
        prep: number("prep"),
        maxTeams: number("maxTeams"),
        due: time("due"),
      };
      return [
        ...(isNewPlace ? [{ type: "place-added", place: { id, lat, lon } } as const] : []),
        ...(minutes === undefined ? [] : [{ type: "road-changed", from: near, to: id, minutes } as const]),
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
          <TimeField name="from" label="Available from" clock={clock} />
        </div>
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
          team: { id: text("id")?.trim(), base: text("base"), availableFrom: time("from"), skills },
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
        </div>
        <NumberField name="minutes" label="Minutes that it takes now" hint="Leave it empty if the road is closed." />
        <label class="check">
          <input type="checkbox" name="oneWay" />
          In this direction only
        </label>
      </>
    ),
    events({ text, number }) {
      const minutes = number("minutes");
      const road = { from: text("from"), to: text("to"), oneWay: !!text("oneWay") };
      return [minutes === undefined ? { type: "road-closed", ...road } : { type: "road-changed", ...road, minutes }];
    },
  },
];

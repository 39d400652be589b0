import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { MAP_FILES, readArea } from "../maps/files";
import { count } from "../model/words";
import { roadsApi } from "../roads/api";
import type { Spot } from "../roads/spot";
import { Failure } from "../ui/Failure";
import { FileButton } from "../ui/FileButton";
import { useAction, useLoad } from "../ui/hooks";
import { Checks, ListField, TextField } from "./fields";
import type { MissionKind } from "./kind";

export const BLOCKED = "Road blocked";
export const REOPENED = "Road reopened";

const MODES = ["car", "truck", "foot"];

/** A value that nobody types. Its form reads it again when it changes. */
function Hidden({ name, value }: { name: string; value: string }) {
  const ref = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => void ref.current!.dispatchEvent(new Event("input", { bubbles: true })), [value]);
  return <input ref={ref} type="hidden" name={name} value={value} />;
}

/** A position that was clicked or is typed, or an area that was drawn or comes from a file. */
function WhereFields({ spot }: { spot?: Spot }) {
  const drawn = spot && "polygons" in spot ? { polygons: spot.polygons, origin: "as drawn on the map" } : undefined;
  const [area, setArea] = useState(drawn);
  const [remarks, setRemarks] = useState<string[]>([]);
  const action = useAction();
  const read = (file: File) =>
    action.run(async () => {
      const { polygons, remarks } = await readArea(file);
      setArea({ polygons, origin: `from ${file.name}` });
      setRemarks(remarks);
    });
  return (
    <>
      {area ? (
        <p>
          Every road in {count(area.polygons.length, "area")}, {area.origin}.
        </p>
      ) : (
        <TextField
          name="position"
          label="Position"
          hint="Such as 47.2685, 11.3933, or in MGRS. The nearest road is meant."
          defaultValue={spot && "lat" in spot ? `${spot.lat.toFixed(6)}, ${spot.lon.toFixed(6)}` : ""}
          required
        />
      )}
      {remarks.map((remark) => (
        <small key={remark} class="muted">
          {remark}
        </small>
      ))}
      <Hidden name="shape" value={area ? JSON.stringify(area.polygons) : ""} />
      {!spot && (
        <div class="row">
          <FileButton accept={MAP_FILES} onFile={read}>
            {area ? "Choose another file" : "Or choose a map of the area"}
          </FileButton>
        </div>
      )}
      <Failure error={action.error} />
    </>
  );
}

function BlockField({ planSet }: { planSet?: string | null }) {
  const load = useLoad(() => (planSet ? roadsApi.of(planSet, 1) : undefined), [planSet]);
  const names = load.value?.blocks.map((block) => block.name) ?? [];
  const none = load.value && names.length === 0 ? "No road is blocked" : undefined;
  return (
    <>
      <ListField name="name" label="Block" options={names} none={none} required />
      <Failure error={load.error} />
    </>
  );
}

/** For a mission on real roads. */
export const ROAD_KINDS: MissionKind[] = [
  {
    name: BLOCKED,
    fields: ({ topic }) => (
      <>
        <WhereFields spot={topic.spot} />
        <Checks name="modes" label="Closed to" options={MODES} checked={MODES} />
        <TextField name="name" label="Name in the orders" placeholder="That of the road" />
      </>
    ),
    events({ text, list }) {
      const [modes, shape] = [list("modes"), text("shape")];
      if (!modes) return [];
      return [
        {
          type: "road-blocked",
          name: text("name")?.trim(),
          modes: modes.length < MODES.length ? modes : undefined,
          ...(shape
            ? { shape: { type: "MultiPolygon", coordinates: JSON.parse(shape) } }
            : { position: text("position") }),
        },
      ];
    },
  },
  {
    name: REOPENED,
    fields: ({ topic, planSet }) =>
      topic.block ? <Hidden name="name" value={topic.block} /> : <BlockField planSet={planSet} />,
    events: ({ text }) => [{ type: "road-reopened", name: text("name") }],
  },
];

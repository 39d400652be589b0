import * as L from "leaflet";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { tileAt } from "../api/client";
import { tilesOf, type Tiles } from "../api/source";
import type { Corner } from "../drawing/api";
import { Ground } from "../drawing/Ground";
import { cornerOf, useSketch } from "../drawing/useSketch";
import { decode } from "../model/ways";
import type { Extract } from "../roads/api";
import { useLoad } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { beside, boundsOf, element } from "../views/leaflet";
import { sectorsApi, type Sector, type Sectors } from "./api";
import type { Form, PartProps } from "./form";
import { workOf } from "./Outcome";

const LEVELS = [1, 2, 3, 4, 5];

/** Priority multiplies with each degree or grade. Null where all are harmed alike, but for rounding. */
function scaleOf(sectors: Sector[]) {
  const steps = sectors.map(({ urgency }) => Math.log(urgency));
  const [least, span] = [Math.min(...steps), Math.max(...steps) - Math.min(...steps)];
  return span > 0.1
    ? ({ urgency }: Sector) => Math.min(5, 1 + Math.floor((5 * (Math.log(urgency) - least)) / span))
    : null;
}

/** Rounded, so that a small move needs no new map. */
const middleOf = (map: L.Map) => cornerOf(map.getCenter()).map((degrees) => Number(degrees.toFixed(1)));

/** The sectors on their ground. A click sets the base, or a corner while an area is drawn. */
export function SectorMap(
  props: PartProps & {
    shown?: { sectors: Sectors; form: Form };
    extract?: Extract;
    tiles?: Tiles;
    isStale: boolean;
    isDrawing: boolean;
    onDrawn: () => void;
  },
) {
  const { form, onChange, shown, extract, isDrawing } = props;
  const sectors = shown?.sectors;
  const ref = useRef<HTMLDivElement>(null);
  const [ground, setGround] = useState<Ground>();
  const [failure, setFailure] = useState<Error>();
  const [corners, setCorners] = useState<Corner[]>([]);
  const [near, setNear] = useState<Corner>();
  const map = ground?.map;
  const levelOf = useMemo(() => sectors && scaleOf(sectors.sectors), [sectors]);

  // An extract may hold too much to cut. Its map is then needed to say where.
  const bare = props.tiles || sectors ? undefined : extract;
  const backdrop = useLoad(() => bare && near && sectorsApi.map(bare.id, near), [bare?.id, near]).value;
  const background = sectors ? sectors.map : backdrop;
  const tiles = props.tiles ?? (background ? tilesOf(background, tileAt) : undefined);

  useLayoutEffect(() => {
    const created = new Ground(ref.current!);
    setGround(created);
    return () => created.remove();
  }, []);
  useLayoutEffect(() => {
    setFailure(undefined);
    ground?.setTiles(tiles, setFailure);
  }, [ground, tiles?.address]);

  const drawn = useRef<L.FeatureGroup | null>(null);
  useLayoutEffect(() => {
    if (!ground) return;
    const { sectors: all = [], sites = [], bases = [], workUnit } = sectors ?? {};
    const meridian = all[0]?.lon ?? 0;
    const outlines = all.map((sector) => {
      const rings = sector.polygons.map((part) => part.map((ring) => decode(ring).map((at) => beside(meridian, at))));
      const told = () =>
        element(
          "div",
          "",
          element("b", "", sector.name),
          element("p", "", sector.note ?? workOf(sector.work, workUnit)),
        );
      const className = `sector harm-${levelOf?.(sector) ?? 0}`;
      return L.polygon(rings, { className, smoothFactor: 0.3 }).bindTooltip(told, { sticky: true });
    });
    const group = (drawn.current = L.featureGroup(outlines).addTo(ground.map));
    // Leaflet makes a stop for the Tab key of whatever has a tooltip.
    for (const outline of outlines) outline.getElement()?.setAttribute("tabindex", "-1");
    const places = [...bases, ...sites].map(({ name, lat, lon }) => ({ id: name, lat, lon }));
    const tasks = sites.map(({ name }) => ({ id: name, place: name }));
    ground.show({ places, tasks, teams: [] }, undefined, () => {});
    return () => void group.remove();
  }, [ground, sectors]);

  // Other teams or assumptions leave the view where the user has put it.
  useLayoutEffect(() => {
    const whole = extract?.bounds && boundsOf(extract.bounds);
    const bounds = sectors ? drawn.current?.getBounds() : whole;
    if (bounds) map?.invalidateSize().fitBounds(bounds, { padding: [24, 24], maxZoom: 16, animate: false });
    if (map && bounds) setNear(middleOf(map));
  }, [map, extract?.id, shown?.form.source, shown?.form.footprint, shown?.form.within, !sectors]);

  useLayoutEffect(() => {
    if (!map || !form.within) return;
    const path = form.within.map((corner) => beside(map.getCenter().lng, corner));
    const outline = L.polygon(path, { className: "within", interactive: false, fill: false }).addTo(map);
    return () => void outline.remove();
  }, [map, form.within]);

  useLayoutEffect(() => {
    if (!map) return;
    function setBase(at: L.LatLng) {
      const [lon, lat] = cornerOf(at);
      if (!isDrawing) onChange({ base: `${lat!.toFixed(5)}, ${lon!.toFixed(5)}` });
    }
    const handlers: L.LeafletEventHandlerFnMap = {
      click: ({ latlng }) => setBase(latlng),
      keydown: ({ originalEvent: { key, target } }) =>
        void (key === "Enter" && target === ref.current && setBase(map.getCenter())),
      moveend: () => bare && setNear(middleOf(map)),
    };
    // The first half of a double click would move the base.
    map.on(handlers).doubleClickZoom.disable();
    return () => void map.off(handlers);
  });

  function end(within?: Corner[]) {
    setCorners([]);
    props.onDrawn();
    if (within) onChange({ within, footprint: undefined });
  }
  const finish = useSketch(map, {
    figure: isDrawing ? "area" : undefined,
    corners,
    className: "sketch",
    onCorners: setCorners,
    onDone: end,
    onCancel: () => end(),
  });
  useLayoutEffect(() => void (isDrawing && ref.current!.focus()), [isDrawing]);

  return (
    <div class={`drawing-board ${props.isStale ? "outdated" : ""}`}>
      <div class="map">
        {failure && <Notice tone="warning">A part of the background is missing. {failure.message}</Notice>}
        <div class="canvas" ref={ref} role="group" aria-label="Map" />
        <div class="board-status">
          <p class="small" role="status">
            {isDrawing ? "Click each corner of the area." : "A click sets the base."}
            <span class="by-enter"> So does Enter, at the cross. The arrow keys move the map.</span>
          </p>
          {isDrawing ? (
            <>
              <button onClick={() => end()}>Cancel drawing</button>
              <button class="primary" disabled={!finish} onClick={finish}>
                Use this area
              </button>
            </>
          ) : (
            sectors && (
              <div class="harm-scale small" role="note">
                {levelOf ? "Less harm" : "All equally urgent"}
                <span>
                  {(levelOf ? LEVELS : [0]).map((level) => (
                    <i key={level} class={`harm-${level}`} />
                  ))}
                </span>
                {levelOf && "More"}
              </div>
            )
          )}
        </div>
      </div>
    </div>
  );
}

import { useLayoutEffect, useRef } from "preact/hooks";
import type { ViewProps } from "../model/scene";
import { MissionMap } from "./MissionMap";
import { PhaseLegend } from "./Phases";

export function MapView({
  scene,
  selection,
  onSelect,
  minute,
  tiles,
}: ViewProps & { minute: number; tiles?: string | null }) {
  const ref = useRef<HTMLDivElement>(null);
  const map = useRef<MissionMap | null>(null);
  useLayoutEffect(() => {
    const created = new MissionMap(ref.current!, onSelect, tiles);
    map.current = created;
    return () => created.remove();
  }, [tiles]);
  useLayoutEffect(() => map.current!.show(scene, selection), [tiles, scene, selection.task, selection.team]);
  useLayoutEffect(() => map.current!.moveTo(minute), [tiles, scene, selection.task, selection.team, minute]);

  return (
    <div class="map">
      <div class="canvas" ref={ref} role="group" aria-label="Map" />
      <PhaseLegend scene={scene}>
        <li>
          <i class="phase base" />
          Base
        </li>
        <li>
          <i class="route" />
          Route
        </li>
      </PhaseLegend>
    </div>
  );
}

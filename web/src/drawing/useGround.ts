import type * as L from "leaflet";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Post } from "../console/post";
import { keyOf } from "../editor/useDraft";
import { useKept, useLoad } from "../ui/hooks";
import { boundsOf } from "../views/leaflet";
import { backdropOf, type Position } from "./api";
import { Ground } from "./Ground";

/** Farther out, a finger's breadth is tens of kilometres. */
const LEAST_ZOOM = 8;

/** A few kilometres across. */
const TOWN_ZOOM = 15;

/** The editor's map with its background. It opens where it was left, or on the places, or on the map at hand. */
export function useGround(post: Post, hasPlaces: boolean) {
  const ref = useRef<HTMLDivElement>(null);
  const [ground, setGround] = useState<Ground>();
  const [view, setView] = useKept<Position & { zoom: number }>(`${keyOf(post.mission)} view`);
  const [near, setNear] = useState<Position | undefined>(view);
  const [failure, setFailure] = useState<Error>();
  const load = useLoad(
    () => (post.tiles ? undefined : backdropOf(post.mission.id, near)),
    [near, !post.tiles, post.mission.given.roads?.fingerprint],
  );
  // Past the edge of an extract, the part of it that is still in sight stays.
  const last = useRef(load.value);
  const backdrop = (last.current = load.value ?? last.current);
  const tiles = post.tiles ?? backdrop?.tiles;
  const isPlaced = !!view || hasPlaces || !!tiles;

  useLayoutEffect(() => {
    const created = new Ground(ref.current!);
    if (view) created.map.setView([view.lat, view.lon], view.zoom, { animate: false });
    setGround(created);
    return () => created.remove();
  }, []);

  useLayoutEffect(() => {
    function onMove() {
      const [centre, zoom] = [ground!.map.getCenter(), ground!.map.getZoom()];
      const at = { lat: centre.lat, lon: centre.wrap().lng };
      // The whole world, as the map begins, is no place that anyone chose.
      if (!view && zoom < LEAST_ZOOM) return;
      setView({ ...at, zoom });
      if (zoom >= LEAST_ZOOM && !(backdrop?.bounds && boundsOf(backdrop.bounds).contains(centre))) setNear(at);
    }
    ground?.map.on("moveend", onMove);
    return () => void ground?.map.off("moveend", onMove);
  });

  useLayoutEffect(() => ground?.setTiles(tiles, setFailure), [ground, tiles?.address]);
  useLayoutEffect(() => {
    if (!view && !hasPlaces && backdrop?.bounds) ground?.map.fitBounds(boundsOf(backdrop.bounds), { animate: false });
  }, [ground, !backdrop]);

  return {
    ref,
    ground,
    failure: failure ?? load.error,
    /** It has been somewhere before. */
    hasView: !!view,
    /** Nothing on it tells where it is. */
    isNowhere: !isPlaced,
    isLoading: load.isStale && !load.error,
    isCloseEnough: !!view && view.zoom >= LEAST_ZOOM,
    goTo({ lat, lon }: Position, keepsZoom: boolean) {
      const zoom = keepsZoom ? view?.zoom : Math.max(view?.zoom ?? 0, TOWN_ZOOM);
      // Without a reset, Leaflet moves by whole pixels, and a typed corner would be off.
      ground!.map.setView([lat, lon], zoom, { reset: true } as L.ZoomPanOptions);
    },
  };
}

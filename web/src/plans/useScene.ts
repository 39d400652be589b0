import type { Source } from "../api/source";
import { sceneOf } from "../model/scene";
import { useLoad } from "../ui/hooks";

/** A plan together with the source that it came from, which may lag behind the one asked for. */
export const useScene = (source: Source, plan: number) =>
  useLoad(async () => {
    // Orders must go out even if their roads cannot be had.
    const [details, ways] = await Promise.all([source.plan(plan), source.ways?.(plan).catch(() => undefined)]);
    return { source, scene: sceneOf(source.set, details, ways) };
  }, [source.set.id, source.tiles?.address, plan]);

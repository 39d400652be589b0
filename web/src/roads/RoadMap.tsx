import { useState } from "preact/hooks";
import type { Post } from "../console/post";
import type { Topic } from "../events/EventDialog";
import type { MapProps } from "../plans/PlanViews";
import { useLoad } from "../ui/hooks";
import { MapView } from "../views/MapView";
import { roadsApi } from "./api";
import { Pointer } from "./Pointer";
import { RoadList } from "./RoadList";
import { RoadMarks, type Focus } from "./RoadMarks";

/**
 * The map of a plan on real roads, with their state and the means to close them.
 * @param isLive The plans are neither out of date nor a "what if", so an event can follow them.
 * @param isAlone It has the view to itself, which leaves room for the list.
 */
export function RoadMap({ post, isLive, isAlone, ...view }: MapProps & { post: Post; isLive: boolean }) {
  const { scene, minute } = view;
  const viewed = { planSet: scene.set.id, plan: scene.plan.id };
  const load = useLoad(() => roadsApi.of(viewed.planSet, viewed.plan), [viewed]);
  const [focus, setFocus] = useState<Focus>();
  const roads = load.value;
  const ask = isLive && roads?.atHand ? (topic: Topic) => post.ask({ minute, viewed, ...topic }) : undefined;

  return (
    <div class="road-map">
      <MapView
        {...view}
        overlay={(map) => (
          <>
            {roads && <RoadMarks map={map} scene={scene} roads={roads} focus={focus} showsCritical={isAlone} />}
            {ask && <Pointer map={map} ask={ask} />}
          </>
        )}
      />
      {isAlone && <RoadList {...view} load={load} ask={ask} onFocus={setFocus} />}
    </div>
  );
}

import type { Place } from "../model/mission";
import { figureOf } from "./work";

/** Selects a place without pointing at it or, for a merge, an area to join the selected one. */
export function PlaceList(props: {
  places: Place[];
  place?: Place;
  isMerging: boolean;
  onPick: (id: string) => void;
  onShowAll: () => void;
}) {
  const { places, place, isMerging } = props;
  const offered = isMerging ? places.filter((each) => each !== place && figureOf(each) === "area") : places;
  function onMerge(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    props.onPick(String(new FormData(event.currentTarget).get("other")));
  }
  const options = offered.map(({ id }) => (
    <option key={id} value={id}>
      {id}
    </option>
  ));
  // The arrow keys change a list's value at each step, so a merge waits for its button.
  return isMerging ? (
    <form class="pick" onSubmit={onMerge}>
      <select name="other" aria-label="Merge with" required>
        <option value="">Merge with…</option>
        {options}
      </select>
      <button>Join</button>
    </form>
  ) : (
    <div class="pick">
      <select aria-label="Place" value={place?.id ?? ""} onChange={(event) => props.onPick(event.currentTarget.value)}>
        <option value="">Select a place…</option>
        {options}
      </select>
      <button onClick={props.onShowAll}>Show all</button>
    </div>
  );
}

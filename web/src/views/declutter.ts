export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** From a marker's middle to its label. */
const GAP = 10;

export const overlap = (a: Box, b: Box) =>
  a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;

/**
 * Puts each label of a map on a free side of its marker, and hides those with none. The selection goes first.
 * @returns What the markers, the labels and the controls cover, from the map's corner.
 */
export function declutter(map: HTMLElement) {
  const frame = map.getBoundingClientRect();
  const markers = [".crew.chosen", ".site.chosen", ".crew:not(.chosen)", ".site:not(.chosen, .faded)", ".site.faded"]
    .flatMap((group) => [...map.querySelectorAll<HTMLElement>(`${group} > .label`)])
    .map((label) => {
      const { left: x, top: y } = label.parentElement!.getBoundingClientRect();
      return { label, x, y, width: label.offsetWidth, height: label.offsetHeight };
    });
  const taken: Box[] = markers.map(({ x, y }) => ({ left: x - 7, top: y - 7, width: 14, height: 14 }));
  for (const control of map.querySelectorAll(".leaflet-control, .road-sign:not(.cut-off)"))
    taken.push(control.getBoundingClientRect());

  for (const { label, x, y, width, height } of markers) {
    const [above, below, level] = [y - GAP - height, y + GAP, y - height / 2];
    const [before, after, middle] = [x - GAP - width, x + GAP, x - width / 2];
    const rows = label.matches(".crew > *") ? [above, below, level] : [below, level, above];
    const sides = rows
      .flatMap((top) => (top === level ? [after, before] : [middle, x, x - width]).map((left) => ({ left, top })))
      .map((corner) => ({ ...corner, width, height }))
      .filter(({ left }) => x < frame.left || x > frame.right || (left >= frame.left && left + width <= frame.right));
    const free = sides.find((side) => !taken.some((box) => overlap(box, side)));
    const side = free ?? (label === markers[0]!.label && label.matches(".chosen > *") ? sides[0] : undefined);
    label.style.visibility = side ? "visible" : "hidden";
    if (!side) continue;
    taken.push(side);
    label.style.translate = `${Math.round(side.left - x)}px ${Math.round(side.top - y)}px`;
  }
  return taken.map(({ left, top, width, height }) => ({
    left: left - frame.left,
    top: top - frame.top,
    width,
    height,
  }));
}

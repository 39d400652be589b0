/**
 * Moves the focus to the nearest button in an arrow key's direction. A view with hundreds of buttons is thus a single
 * stop for the Tab key.
 */
export function moveByArrows(event: KeyboardEvent & { currentTarget: HTMLElement }) {
  const [dx, dy] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
  if (dx === undefined || dy === undefined) return;
  event.preventDefault();
  // To measure a row that is far out of sight, the browser would have to lay it out.
  const buttons = [...event.currentTarget.querySelectorAll("button")].filter(
    (button) => button.checkVisibility?.({ contentVisibilityAuto: true }) ?? true,
  );
  if (event.target === event.currentTarget) return buttons[0]?.focus();

  const from = (event.target as HTMLElement).getBoundingClientRect();
  let nearest = { button: event.target as HTMLElement, distance: Infinity };
  for (const button of buttons) {
    const to = button.getBoundingClientRect();
    const [x, y] = [to.left - from.left, (to.top + to.bottom - from.top - from.bottom) / 2];
    // Changing rows counts for far more than going along one, so that no row is skipped.
    const distance = Math.abs(x) + 100 * Math.abs(y);
    if (x * dx + y * dy > (dy ? 8 : 0) && distance < nearest.distance) nearest = { button, distance };
  }
  nearest.button.focus();
}

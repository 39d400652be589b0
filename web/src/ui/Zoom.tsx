export function Zoom(props: {
  value: number;
  least: number;
  most: number;
  step: number;
  note?: string | false;
  onChange: (value: number) => void;
}) {
  const { value, least, most, step, onChange } = props;
  return (
    <span class="zoom">
      {props.note && <small class="muted">{props.note}</small>}
      <button
        class="icon quiet"
        aria-label="Zoom out"
        aria-disabled={value <= least}
        onClick={() => onChange(Math.max(least, value / step))}
      >
        −
      </button>
      <button
        class="icon quiet"
        aria-label="Zoom in"
        aria-disabled={value >= most}
        onClick={() => onChange(Math.min(most, value * step))}
      >
        +
      </button>
    </span>
  );
}

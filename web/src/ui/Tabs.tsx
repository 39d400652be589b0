export function Tabs<T extends string>(props: {
  label: string;
  tabs: readonly (readonly [T, string])[];
  selected: T;
  onSelect: (tab: T) => void;
}) {
  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const { tabs } = props;
    const next = (tabs.findIndex(([tab]) => tab === props.selected) + step + tabs.length) % tabs.length;
    props.onSelect(tabs[next]![0]);
    (event.currentTarget.children[next] as HTMLElement).focus();
  }
  return (
    <div class="tabs" role="tablist" aria-label={props.label} onKeyDown={onKeyDown}>
      {props.tabs.map(([tab, title]) => (
        <button
          key={tab}
          role="tab"
          aria-selected={tab === props.selected}
          tabIndex={tab === props.selected ? 0 : -1}
          onClick={() => props.onSelect(tab)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

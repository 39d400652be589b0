import { createContext, type ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import { href, type Route } from "./route";

/** What stands under the bar on every page. */
export const UnderBar = createContext<ComponentChildren>(null);

export function TopBar(props: {
  title?: string;
  pages?: readonly (readonly [string, string])[];
  page?: string;
  /** What the pages' links keep of the present place. */
  keep?: Route;
  children?: ComponentChildren;
}) {
  const under = useContext(UnderBar);
  return (
    <>
      <header class="top-bar">
        <a class="brand" href="#" aria-label="Regroup: start page">
          <svg viewBox="0 0 24 24" width="24" height="24" aria-hidden="true">
            <path d="M3 6h10M8 12h13M5 18h9" stroke="currentColor" stroke-width="3.5" stroke-linecap="round" />
          </svg>
          <span>Regroup</span>
        </a>
        {props.title && <h1 title={props.title}>{props.title}</h1>}
        {props.pages && (
          <nav aria-label="Pages">
            {props.pages.map(([page, title]) => (
              <a
                key={page}
                href={href({ ...props.keep, page })}
                aria-current={page === props.page ? "page" : undefined}
              >
                {title}
              </a>
            ))}
          </nav>
        )}
        {props.children}
      </header>
      {under}
    </>
  );
}

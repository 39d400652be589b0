import { CloseButton } from "../ui/Dialog";
import { href } from "../ui/route";
import type { News } from "./api";

const MOST = 3;

/** Says what others have changed. It lies over the page, so that nothing moves under the pointer or takes the focus. */
export function NewsFlash({ mission, news, onClose }: { mission: string; news: readonly News[]; onClose: () => void }) {
  return (
    <div aria-live="polite">
      {news.length > 0 && (
        <aside class="news panel" aria-label="News">
          <ul class="plain stack tight">
            {news
              .toSorted((a, b) => Number(a.urgent) - Number(b.urgent))
              .slice(-MOST)
              .toReversed()
              .map(({ number, team, text, urgent }) => (
                <li key={number} class={urgent ? "urgent" : ""}>
                  <small>
                    {urgent && "⚠ "}
                    {team ? `From the phone of ${team}` : "From another screen"}
                  </small>
                  <p>{text}</p>
                </li>
              ))}
            {news.length > MOST && (
              <li>
                <a href={href({ mission, page: "history" })} onClick={onClose}>
                  And {news.length - MOST} more
                </a>
              </li>
            )}
          </ul>
          <CloseButton label="Dismiss the news" onClick={onClose} />
        </aside>
      )}
    </div>
  );
}

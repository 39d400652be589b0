import { render } from "preact";
import { openOutbox, type Status } from "./outbox";
import { Page } from "./Page";
import "./phone.css";

const PACE = 5000;

let status: Status;
const outbox = openOutbox(/^#([\w-]*)/.exec(location.hash)?.[1] ?? "", (changed) => {
  status = changed;
  queueMicrotask(draw);
});

function draw() {
  document.title = status.orders ? `${status.orders.isNew ? "New orders" : "Orders"}: ${status.orders.team}` : "Orders";
  render(<Page status={status} outbox={outbox} />, document.body);
}

void outbox.sync();
setInterval(outbox.sync, PACE);
addEventListener("online", outbox.sync);
document.addEventListener("visibilitychange", outbox.sync);
addEventListener("hashchange", () => location.reload());

// Without a service worker, a reload needs the server. Nothing is lost by it, but the page is gone for a while.
addEventListener("beforeunload", (event) => {
  if (status.contact === "lost" && !navigator.serviceWorker?.controller) event.preventDefault();
});
navigator.serviceWorker?.register("/phone-worker.js", { scope: "/phone" }).catch(() => {});

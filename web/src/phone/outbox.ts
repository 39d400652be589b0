import { newId } from "../api/newId";
import { keep, kept } from "../ui/storage";
import type { Entry, News, Orders, Receipt } from "./types";

const PATIENCE = 15_000;
const SETTLED_KEPT = 8;

/** All that the page knows. It outlasts a reload, and tabs with the same link share it. */
export interface Memory {
  orders?: Orders;
  /** Milliseconds by which the server's clock is ahead of the phone's. */
  offset: number;
  /** The oldest first. */
  entries: Entry[];
}

export interface Status extends Memory {
  contact: "seeking" | "good" | "lost";
  /** Why the link no longer works. */
  rejection?: string;
  /** The browser stores nothing, so a reload would lose what is waiting. */
  isForgetful?: boolean;
}

/** The server has read the request, and will never take it. */
class Refused extends Error {
  readonly isLink: boolean;

  constructor(status: number, problem: { detail: string; errors: { message: string }[] }) {
    super(problem.errors[0]?.message ?? problem.detail);
    this.isLink = status === 401;
  }
}

const minuteAt = (time: Date, orders: Orders) =>
  orders.minute + Math.floor((Math.max(0, time.getTime() - Date.parse(orders.time)) / 60_000) * (orders.speed ?? 0));

export const isWaiting = (entry: Entry) => entry.state === "waiting";

/** Keeps a team's reports until the server has answered them, and its last orders. */
export function openOutbox(key: string, onChange: (status: Status) => void) {
  const name = `regroup.phone.${key}`;
  let status: Status = { offset: 0, entries: [], contact: "seeking" };
  let isBusy = false;
  let askedAt = 0;

  function change(edit: (old: Status) => Partial<Status>) {
    const old = { ...status, ...(!status.isForgetful && kept<Memory>(name)) };
    status = { ...old, ...edit(old) };
    const { orders, offset, entries } = status;
    status.isForgetful = !keep(name, { orders, offset, entries });
    onChange(status);
  }

  function settle(id: string, state: Entry["state"], answer?: string, more?: Partial<Status>) {
    change(({ entries }) => ({
      ...more,
      entries: entries
        .map((entry) => (entry.report.id === id ? { ...entry, state, answer: answer ?? entry.answer } : entry))
        .filter((entry, i) => isWaiting(entry) || entry.state === "refused" || i >= entries.length - SETTLED_KEPT),
    }));
  }

  async function ask<T>(path: string, body?: unknown): Promise<T> {
    askedAt = Date.now();
    const response = await fetch(`/api/phone/${path}`, {
      headers: { Authorization: `Bearer ${key}`, "Content-Type": "application/json" },
      signal: AbortSignal.timeout(PATIENCE),
      ...(body !== undefined && { method: "POST", body: JSON.stringify(body) }),
    });
    // What a router or a proxy answers in the server's place is no JSON, and fails here.
    const answer = await response.json();
    if (response.ok) return answer;
    throw [400, 401, 403, 409, 413, 500].includes(response.status) ? new Refused(response.status, answer) : new Error();
  }

  /** An answer that waited, as behind a locked screen, tells nothing of how the two clocks differ. */
  function received(orders: Orders) {
    const isFresh = Date.now() - askedAt < PATIENCE || !status.orders;
    const offset = isFresh ? Date.parse(orders.time) - Date.now() : status.offset;
    return { orders, offset, contact: "good", rejection: undefined } as const;
  }

  async function send({ report }: Entry) {
    try {
      const { when, orders } = await ask<Receipt>("reports", report);
      settle(report.id, "sent", when, received(orders));
    } catch (failure) {
      if (!(failure instanceof Refused) || failure.isLink) throw failure;
      settle(report.id, "refused", failure.message);
    }
  }

  /** Sends what is waiting, in order, and fetches the orders. */
  async function sync() {
    if (isBusy) return;
    isBusy = true;
    try {
      do {
        for (let next; (next = status.entries.find(isWaiting));) await send(next);
        const orders = await ask<Orders>("orders");
        change(() => received(orders));
      } while (status.entries.some(isWaiting));
    } catch (failure) {
      const isRejected = failure instanceof Refused && failure.isLink;
      change(() => (isRejected ? { rejection: failure.message, orders: undefined } : { contact: "lost" }));
    } finally {
      isBusy = false;
    }
  }

  change(() => ({}));
  return {
    sync,
    add(news: News, words: string) {
      change(({ entries, offset, orders }) => {
        const time = new Date(Date.now() + offset);
        const report = { ...news, id: newId(), time: time.toISOString(), minute: orders && minuteAt(time, orders) };
        return { entries: [...entries, { report, words, state: "waiting" }] };
      });
      void sync();
    },
    dismiss: (entry: Entry) => settle(entry.report.id, "dismissed"),
  };
}

export type Outbox = ReturnType<typeof openOutbox>;

import { createContext } from "preact";
import type { News, OperationView } from "./api";

/** The newest report or withdrawal, whoever sent it. */
export const lastChangeIn = (view?: OperationView) =>
  view?.news.findLast(({ kind }) => kind === "disrupted" || kind === "withdrawn");

export const LastChange = createContext<News | undefined>(undefined);

import type { Orders, Report } from "./types";

/** The orders as they will be once the server has this report, so far as a phone can tell. */
export function foresee(orders: Orders, report: Report): Orders {
  const { jobs } = orders;
  const index = jobs.findIndex((job) => job.task === report.task && job.start === report.start);
  switch (report.kind) {
    case "arrived":
      if (index < 0) return orders;
      return { ...orders, down: null, jobs: [{ ...jobs[index]!, hasArrived: true }, ...jobs.slice(index + 1)] };
    case "done":
    case "done-on-time":
    case "blocked":
      return { ...orders, jobs: jobs.filter((job) => job.task !== report.task) };
    case "done-for-now":
      return { ...orders, jobs: jobs.filter((_, i) => i !== index) };
    case "down":
      return { ...orders, down: "as you reported" };
    case "back":
      return { ...orders, down: null };
    case "acknowledged":
      return { ...orders, isNew: orders.isNew && orders.edition !== report.edition };
    default:
      return orders;
  }
}

import { api, links } from "../api/client";
import { TeamCode } from "../links/TeamCode";
import { findPlan, planTitle } from "../model/plans";
import { OrdersPage } from "../orders/OrdersPage";
import { Pending } from "../ui/Failure";
import { useLoad } from "../ui/hooks";
import { Notice } from "../ui/Notice";
import { href } from "../ui/route";
import { hasPlanInForce, type Post } from "./post";

const FORMATS = [
  ["xlsx", "Workbook"],
  ["csv", "Table"],
  ["ics", "Calendar"],
  ["gpx", "For a GPS receiver or CalTopo"],
  ["kmz", "For ATAK or a phone"],
  ["geojson", "Map for a GIS"],
  ["kml", "Map for a globe"],
  ["html", "Offline report"],
] as const;

const FIELD_MAPS = ["gpx", "kmz"];
const MAPS = new Set([...FIELD_MAPS, "geojson", "kml"]);

/** The orders of the plan in force, and of no other. */
export function Orders({ post: { mission, route } }: { post: Post }) {
  const { choice } = mission;
  const id = hasPlanInForce(mission) ? (choice?.planSet ?? mission.planSet) : undefined;
  const load = useLoad(() => (id ? api.source(id) : undefined), [id]);
  const toPlans = href({ mission: mission.id, page: "plans" });
  if (!id)
    return (
      <main class="page narrow">
        <section class="panel stack empty">
          <h2>No plan is adopted yet</h2>
          <p class="muted">Once one is, each team's orders are here to print and download.</p>
          <a class="button primary" href={toPlans}>
            Choose a plan
          </a>
        </section>
      </main>
    );
  if (!load.value || load.isStale)
    return (
      <main class="page narrow">
        <Pending load={load} />
      </main>
    );

  const { set } = load.value;
  const plan = findPlan(set, choice?.plan.toString());
  const hasMap = set.mission.places?.some((place) => place.lat !== undefined);
  const formats = FORMATS.filter(([format]) => (format === "ics" ? set.mission.start : hasMap || !MAPS.has(format)));
  return (
    <OrdersPage
      source={load.value}
      plan={plan.id}
      route={route}
      banner={
        choice ? (
          <Notice tone="good">
            Adopted: <strong>{planTitle(plan)}</strong>
          </Notice>
        ) : (
          <Notice tone="warning">
            These are the orders of <strong>Least change</strong>, which holds until you{" "}
            <a href={toPlans}>adopt a plan</a>.
          </Notice>
        )
      }
      code={(team) => <TeamCode mission={mission.id} team={team} />}
      files={(team) =>
        hasMap && (
          <p class="team-files">
            Waypoints and routes for {team}:
            {FIELD_MAPS.map((format) => (
              <a
                key={format}
                download
                href={links.orders(id, plan.id, format, team)}
                aria-label={`${format.toUpperCase()} for ${team}`}
              >
                {format.toUpperCase()}
              </a>
            ))}
          </p>
        )
      }
      downloads={(team) => (
        <section class="panel padded stack tight">
          <h3>Download{team && ` for ${team}`}</h3>
          <div class="downloads">
            {formats.map(
              ([format, name]) =>
                !(team && format === "html") && (
                  <a key={format} download href={links.orders(id, plan.id, format, team)}>
                    <span>{name}</span> <small class="muted">.{format}</small>
                  </a>
                ),
            )}
            {!team && (
              <a download href={links.planSet(id)}>
                <span>All plans and events</span> <small class="muted">.json</small>
              </a>
            )}
          </div>
        </section>
      )}
    />
  );
}

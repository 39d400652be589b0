import { days } from "./days.js";
import { editing } from "./editing.js";
import { events } from "./events.js";
import { serve } from "./harness.js";
import { journey } from "./journey.js";
import { mishaps } from "./mishaps.js";
import { positions } from "./positions.js";

// One browser and one server for all, since each takes seconds to start. The last test ends the server.
const server = await serve();
for (const suite of [editing, journey, events, days, positions, mishaps]) suite(server);

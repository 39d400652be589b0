// Prints the seconds that Valhalla takes for the first rows of a matrix.
// Run in a folder that has its npm package: node valhalla.mjs CONFIG ROWS < points.json
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const { Actor } = createRequire(resolve('package.json'))('@valhallajs/valhallajs');
const [configFile, rows] = process.argv.slice(2);
const config = JSON.parse(readFileSync(configFile, 'utf8'));
const targets = JSON.parse(readFileSync(0, 'utf8')).map(({ Lat, Lon }) => ({ lat: Lat, lon: Lon }));
const sources = targets.slice(0, Number(rows));
config.service_limits.auto.max_matrix_location_pairs = sources.length * targets.length;
// The faster of its two algorithms by far at this size.
config.thor.source_to_target_algorithm = 'timedistancematrix';

const actor = new Actor(JSON.stringify(config));
const began = performance.now();
await actor.matrix(JSON.stringify({ sources, targets, costing: 'auto', verbose: false }));
console.log((performance.now() - began) / 1000);

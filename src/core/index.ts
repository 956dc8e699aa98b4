// The package's public API. Whatever is exported here must keep working in every later release.
export { predict, type Prediction } from './empirical/predict.ts';
export type { Helix } from './helix.ts';
export type { Warning } from './warning.ts';

// The package's public API. Whatever is exported here must keep working in every later release.
export { predict, type Prediction } from './empirical/predict.ts';
export type { Helix } from './helix.ts';
export type { Warning } from './warning.ts';
export type { Complex } from './complex.ts';
export type { Antenna, Dielectric, Insulation, Knot, Reflector, Strip } from './antenna/antenna.ts';
export type { ComplexPattern, Pattern } from './solver/pattern.ts';
export type { CurrentSample, SimulateOptions, Simulation } from './solver/result.ts';
export { simulate } from './library/simulate.ts';
export { optimise, type OptimiseOptions, type OptimiseRequest, type Optimum } from './search/optimise.ts';
export { toNec } from './formats/nec.ts';
export { readTouchstone, type ImpedancePoint, type Touchstone } from './formats/touchstone.ts';
export { toStl, type StlOptions } from './formats/to-stl.ts';
export { fitSweep, type SweepFit } from './tuning/fit-sweep.ts';
export type { Deviation } from './tuning/deviation.ts';
export { InputError } from './input-error.ts';
export type { TaskOptions } from './task.ts';

export type { DesignDocument as Design, DesignRequirements } from './formats/design-document.ts';
export { readDesign } from './formats/design-file.ts';
export { createDesign, fromLink, toAntenna, toLink, type CreateOptions } from './library/design.ts';
export { evaluate, type DesignEvaluation, type DishEvaluation } from './library/evaluate.ts';
export { sweep, type SweepOptions, type SweepRow } from './library/sweep.ts';
export { recommendMatch, type MatchOption, type MatchRecommendation } from './library/match.ts';
export {
  searchDesigns,
  searchFeeds,
  type DesignSearchResult,
  type FoundDesign,
  type FoundFeed,
} from './library/search.ts';
export { buildDimensions, type BuildDimensions } from './library/dimensions.ts';
export { readMeasurements, type MeasuredCurve, type TableColumns } from './library/measurements.ts';
export { adviseTuning, type TuningAdvice, type TuningFix, type TuningReport } from './library/tuning.ts';
export { exportDesign, type ExportOptions } from './library/export.ts';
export type { FrequencySpan } from './library/span.ts';
export type { ExportedFile, ExportFormat } from './library/export-formats.ts';

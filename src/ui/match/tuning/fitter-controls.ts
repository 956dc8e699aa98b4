import { connectFitter, type FitterControls } from '../../../store/tuning/fitter.ts';
import { POOL } from '../../../worker/shared-pool.ts';

/** The fitter is connected to the store when the Match view's code is first loaded. */
export const FITTER: FitterControls = connectFitter(POOL);

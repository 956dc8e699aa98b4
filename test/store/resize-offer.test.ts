import { beforeEach, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { bandSweep } from '../../src/core/solver/band-sweep.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { enterFrequency, resizeOfferOf } from '../../src/store/resize-offer.ts';
import { centreOf } from '../../src/core/settings/settings.ts';
import { getInitialState, getState, setState } from '../../src/store/store.ts';
import { LINK_B, designOf } from '../pipe-helices.js';

const open = (design) => setState({ design, centre: centreOf(design) });
function solve() {
  const { design } = getState();
  const result = runToCompletion(bandSweep(antennaOf(design)));
  setState({ solvedSweep: { design, result, summary: summarise(result) } });
}
const offer = () => resizeOfferOf(getState());

beforeEach(() => setState(getInitialState(), true));

it('says nothing on either hump of a solved curve', () => {
  open(designOf(LINK_B));
  solve();
  expect(offer()).toBeNull();
  enterFrequency(1240e6);
  expect(offer()).toBeNull();
  enterFrequency(2800e6);
  expect([offer().side, offer().equivalentHz]).toEqual(['above', 1240e6]);
});

it('waits for the solver, and then keeps the last frequency that worked', () => {
  open(PAPER_DESIGN);
  enterFrequency(137.5e6);
  enterFrequency(5800e6);
  expect(offer()).toBeNull();
  solve();
  expect([offer().side, offer().equivalentHz]).toEqual(['above', 950e6]);
});

it('uses the paper’s fit only for a helix that the solver refuses', () => {
  open({ ...PAPER_DESIGN, wireDiameterM: 0.09, frequencyHz: 300e6 });
  expect(offer().side).toBe('below');
});

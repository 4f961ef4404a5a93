import { expect, test } from 'vitest';
import { paperExperiment } from '../../../support/camera-networks';

test("the paper's experiment ranks the methods as it does, inside an honest 3-sigma band", () => {
  const { ml, eif3, eif5, active } = paperExperiment();
  // The table of docs/camera-network.md.
  console.table({ ml, eif3, eif5, active });

  expect(eif3.errorM).toBeLessThan(ml.errorM);
  expect(eif5.errorM).toBeLessThan(active.errorM);
  expect(active.errorM).toBeLessThan(eif3.errorM);
  expect(eif5.errorM).toBeLessThan(0.18);
  expect(active.errorM).toBeLessThan(0.24);
  expect(active.measurements).toBeLessThan(0.6 * eif5.measurements);
  for (const filter of [eif3, eif5, active]) {
    expect(filter.locked).toBeGreaterThan(0.98);
    expect(filter.inBand).toBeGreaterThan(0.98);
    // A band can also hold by being uselessly wide.
    expect(filter.rmsSigmas).toBeGreaterThan(0.6);
  }
});

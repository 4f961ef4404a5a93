import { describe, expect, test } from 'vitest';
import { PAPER_NOISE, paperSimulation } from '../../../support/paper-simulation';
import { during, judge, track } from '../../../support/wall-dive';

describe("the paper's simulation, ten runs", () => {
  const runs = Array.from({ length: 10 }, (_, seed) => paperSimulation(seed + 1));
  const score = (aids, method) =>
    judge(runs.flatMap((run) => during(track(run, { aids, method, ...PAPER_NOISE }), 4)));

  test.each([
    ['with navigation (figure 7)', 'full'],
    ['with heading alone (figure 8)', 'heading'],
  ])('the truth stays within two sigma %s, of bounds that are not slack', (_, aids) => {
    const { locked, within2Sigma, sigmaOverError, distanceCm } = score(aids, 'paper');
    expect(locked).toBe(1);
    expect(within2Sigma).toBeGreaterThan(0.95);
    expect(sigmaOverError).toBeLessThan(2);
    expect(distanceCm).toBeLessThan(7);
  });

  test('navigation makes the distance smoother, and heading the angle', () => {
    const [none, heading, full] = ['none', 'heading', 'full'].map((aids) => score(aids, 'paper'));
    expect(full.distanceCm).toBeLessThan(0.6 * heading.distanceCm);
    expect(heading.angleDeg).toBeLessThan(0.6 * none.angleDeg);
  });

  test.each(['heading', 'full'])(
    'the default is as honest and has the better angle: %s',
    (aids) => {
      const ours = score(aids, 'default');
      expect(ours.within2Sigma).toBeGreaterThan(0.95);
      expect(ours.angleDeg).toBeLessThan(score(aids, 'paper').angleDeg);
    },
  );
});

import { describe, expect, test } from 'vitest';
import { EMPTY_REPORT } from '../../electron/contract/report';
import { filtered, NO_FILTER, rowsOf, sorted } from '../../renderer/findings/listing';
import { Pen } from '../../renderer/findings/pen';
import { scaleBarOf, WHOLE, zoomedAbout } from '../../renderer/findings/still-view';
import { crack } from '../support/inspections';

describe('the list', () => {
  const findings = [
    crack(1, 8, { grade: 'minor', notes: 'Beside the Intake' }),
    crack(2, -3, { type: 'spall', priority: 'low' }),
    crack(3, 5, { grade: 'severe', priority: 'immediate', view: undefined, vehicle: {} }),
    crack(4, 2, { grade: 'moderate', type: '' }),
  ];
  const rows = rowsOf(findings, []);
  const numbers = (shown) => shown.map(({ finding }) => finding.number);

  test.each([
    ['grade', [3, 4, 1, 2]],
    ['priority', [3, 2, 1, 4]],
    ['type', [1, 3, 2, 4]],
    ['station', [2, 4, 1, 3]],
  ])('is sorted by %s, with those that lack it last', (order, expected) => {
    expect(numbers(sorted(rows, order, EMPTY_REPORT.grades))).toEqual(expected);
  });

  test.each([
    [{ grade: '' }, [2]],
    [{ type: 'crack', grade: 'severe' }, [3]],
    [{ text: 'intake f1' }, [1]],
    [{ status: 'grown' }, []],
  ])('is filtered by %j', (filter, expected) => {
    expect(numbers(filtered(rows, { ...NO_FILTER, ...filter }))).toEqual(expected);
  });
});

describe('the scale bar', () => {
  // The picture is 2 m wide.
  const shot = crack(1, 0);
  const spanOf = ({ points: [from, to] }) => to.x - from.x;

  test.each([
    [1, 'metric', '200 mm', 0.1],
    [0.05, 'metric', '20 mm', 0.01],
    [1, 'us', '1 ft', 0.1524],
  ])('of %d of the picture in %s units is %s', (share, units, text, span) => {
    const crop = zoomedAbout(WHOLE, { x: 0.5, y: 0.5 }, 0.99 * share);
    const bar = scaleBarOf(shot, crop, units);
    expect([bar.text, spanOf(bar)]).toEqual([text, expect.closeTo(span, 5)]);
  });

  test('is true where it lies on a wall that slants away', () => {
    const yawRad = -0.3;
    const bar = scaleBarOf({ ...shot, view: { ...shot.view, yawRad } }, WHOLE, 'metric');
    const [a, b] = bar.points.map(({ x, y }) => {
      const [right, down] = [2 * x - 1, y - 0.5];
      const ahead = Math.cos(yawRad) - right * Math.sin(yawRad);
      return [(Math.sin(yawRad) + right * Math.cos(yawRad)) / ahead, down / ahead];
    });
    expect(bar.text).toBe(`${Math.round(1000 * Math.hypot(a[0] - b[0], a[1] - b[1]))} mm`);
  });

  test('is left out where nothing can be measured', () => {
    expect(scaleBarOf({ ...shot, view: undefined }, WHOLE, 'metric')).toBeUndefined();
  });
});

test('the pen will not finish a crossed outline, and closes a sound one at its first point', () => {
  const drawn = [];
  const pen = new Pen('area', (mark) => drawn.push(mark));
  const put = (...points) => points.forEach(([x, y]) => pen.put({ x, y }, 0.01));
  put([0.1, 0.1], [0.5, 0.1], [0.1, 0.4], [0.5, 0.5]);
  pen.finish();
  expect([pen.isCrossed, drawn]).toEqual([true, []]);
  pen.points.splice(2);
  put([0.5, 0.5], [0.1, 0.4], [0.105, 0.1]);
  expect(drawn).toMatchObject([{ kind: 'area', points: { length: 4 } }]);
});

import { expect, test } from 'vitest';
import { nextTick, reactive } from 'vue';
import { mountCurves } from '../../electron/derived/mount-curves';
import { numberText } from '../../electron/derived/number-entry';
import { LENGTH_UNITS } from '../../electron/derived/units';
import { mountDrawing } from '../../renderer/bench/mount-drawing';
import { nextYearsName } from '../../renderer/home/listing';
import { draftOf } from '../../renderer/setup/draft';
import { usualDam } from '../../renderer/setup/site/usual';

test('a draft keeps its edits when the rest changes, and while another inspection is open', async () => {
  const state = reactive({ name: 'Spring', site: { crestM: 2, poolLevelM: 0 } });
  const { draft, isEdited } = draftOf(
    () => state.site,
    () => state.name,
  );
  function change(changes) {
    Object.assign(state, changes);
    return nextTick();
  }
  draft.value.crestM = 5;
  await change({ site: { crestM: 2, poolLevelM: 1 } });
  expect(draft.value).toEqual({ crestM: 5, poolLevelM: 1 });

  await change({ name: 'Summer', site: { crestM: 9, poolLevelM: 8 } });
  expect([draft.value, isEdited.value]).toEqual([{ crestM: 9, poolLevelM: 8 }, false]);
  await change({ name: 'Spring', site: { crestM: 2, poolLevelM: 1 } });
  expect([draft.value.crestM, isEdited.value]).toEqual([5, true]);
});

test('a new dam starts from round figures of feet', () => {
  const { site, survey } = usualDam(LENGTH_UNITS.us);
  const lengths = [site.crestM, site.toeM, survey.standOffM, survey.area.toStationM];
  expect(lengths.map((metres) => numberText(metres, { scale: 1 / 0.3048 }))).toEqual([
    '6',
    '-100',
    '5',
    '60',
  ]);
});

test.each([
  ['Spillway 2026', 'Spillway 2027'],
  ['Spillway', 'Spillway 2025'],
])('next year’s %s is %s', (name, next) => {
  expect(nextYearsName({ name, datedMs: Date.UTC(2024, 5, 1) })).toBe(next);
});

test('the bench shows a mount in degrees, and draws a positive phi to the left', () => {
  const sigmas = { phiSigmaRad: Math.PI / 180, thetaSigmaRad: 0, rhoSigmaM: 0, positionSigmaM: 0 };
  const mount = { phiRad: Math.PI / 2, rhoM: 0.07, thetaRad: -Math.PI / 2, ...sigmas };
  expect(mountCurves([{ distanceM: 1, mount }])).toMatchObject([
    { unit: '°', points: [{ value: expect.closeTo(90), sigma: expect.closeTo(1) }] },
    { unit: 'mm' },
    { unit: '°', points: [{ value: expect.closeTo(-90) }] },
  ]);
  const { sensor, axis } = mountDrawing(mount);
  const [tipX, tipY] = /L([^M]*)/.exec(axis)[1].split(',').map(Number);
  expect([Math.sign(sensor[0]), sensor[1]]).toEqual([-1, expect.closeTo(0)]);
  expect([tipX, Math.sign(tipY)]).toEqual([expect.closeTo(sensor[0]), -1]);
});

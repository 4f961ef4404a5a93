import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { usualSurvey } from '../../../electron/contract/site';
import { InspectionFolder } from '../../../electron/inspection/folder';
import { rehearsalOf } from '../../../electron/simulator/rehearsal';
import { forebay } from '../../support/built';
import { CUPOLA } from '../../support/dams';
import { scratchFolder } from '../../support/scratch';
import { openTopside, windowOn } from '../../support/topside';

const surveyOf = (fromStationM, toStationM, lowM = 244, highM = 247) =>
  usualSurvey({ fromStationM, toStationM, lowM, highM });
const REAL = { isSimulated: false, site: CUPOLA, survey: surveyOf(145, 149) };
const filesIn = (folder) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

async function realInspection(path = scratchFolder()) {
  await new InspectionFolder(path).change(REAL);
  return path;
}

test('a launch keeps out of keep-out zones and off the ground, or says that it cannot', () => {
  const launchFor = (survey) => rehearsalOf({ site: CUPOLA, survey }).launch;
  expect(launchFor(surveyOf(145, 149))).toMatchObject({ stationM: 146, depthM: 3 });
  expect(launchFor(surveyOf(175.5, 185))).toMatchObject({ stationM: 179, depthM: 3 });
  expect(launchFor(surveyOf(199, 200))).toMatchObject({ stationM: 199.5, depthM: 3 });
  expect(rehearsalOf({ site: CUPOLA }).survey.area).toEqual(surveyOf(144, 156, 242, 248).area);
  expect(() => rehearsalOf({ site: { ...CUPOLA, poolLevelM: 211 } })).toThrow(
    /Cupola has nowhere to launch/,
  );
});

test('the console rehearses the open site in a simulated inspection, and leaves the real one alone', async () => {
  const home = scratchFolder();
  const path = await realInspection(join(home, 'inspections', 'Real'));
  const window = windowOn(await openTopside(home));
  const rehearse = () => window.ask('dive.simulate', { scenario: 'own site' });
  await expect(rehearse()).rejects.toThrow(/no site to rehearse at/);

  await window.ask('inspection.open', { name: 'Real' });
  const before = filesIn(path);
  await rehearse();
  await expect
    .poll(() => window.last('live', 'truth'))
    .toMatchObject({
      stationM: expect.closeTo(146, 0),
      elevationM: expect.closeTo(247, 0),
    });
  await window.ask('dive.end');
  await expect.poll(() => window.state.inspection).toMatchObject({ ...REAL, isSimulated: true });
  expect(window.state.nextDive.inspection).toBe('Real');
  expect(filesIn(path)).toEqual(before);
});

test('`simulate --site` only reads that folder, and says what is wrong with another', async () => {
  const [site, out] = [await realInspection(), join(scratchFolder(), 'out')];
  const before = filesIn(site);
  const simulate = (from, to) =>
    forebay('simulate', '--site', from, '--out', to, '--seconds', '3', '--no-video');
  expect(simulate(scratchFolder(), out).stderr).toMatch(/holds no inspection with a site/);
  expect(simulate(site, join(site, 'out')).stderr).toMatch(/name a folder outside it/);
  expect(existsSync(out)).toBe(false);

  expect(simulate(site, out)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\.mcap\n$/),
  });
  expect((await InspectionFolder.open(out)).content).toMatchObject({ ...REAL, isSimulated: true });
  expect(filesIn(site)).toEqual(before);
});

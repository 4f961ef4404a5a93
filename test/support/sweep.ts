import { join } from 'node:path';
import { newProfile } from '../../electron/contract/equipment';
import { usualSurvey } from '../../electron/contract/site';
import { FindingFiles } from '../../electron/inspection/findings';
import { InspectionFolder } from '../../electron/inspection/folder';
import { paintView } from '../../electron/inspection/seeing';
import { Recorder } from '../../electron/recording/recorder';
import { SteppedClock } from '../../native-bridge/clock';
import { DEFAULT_SCAN } from '../../native-bridge/sonar/scan-settings';
import { AREA, crack, SITE } from './inspections';
import { scratchFolder } from './scratch';

/**
 * An inspection as version 1 stored it. In each dive the vehicle truly goes from station 0 to 8 at
 * 0.4 m/s and 5 m down, and a finding is marked at stations 2 and 6. `fixes` gives what the pilot
 * typed at whole seconds, and `positionedS` when a positioning system put the station right.
 */
export async function sweptInspection(...dives) {
  const inspection = new InspectionFolder(join(scratchFolder(), 'Spring'));
  await inspection.change({ site: SITE, survey: usualSurvey(AREA) });
  for (const [i, dive] of dives.entries()) await sweep(inspection, i, dive);
  await inspection.saveCoverage();
  return inspection.path;
}

async function sweep(
  inspection,
  index,
  { fixes = { 0: 0 }, refused = {}, positionedS, poolLevelM = 100 },
) {
  const [clock, recording] = [new SteppedClock(), `dive-${index + 1}.mcap`];
  const label = { startedMs: Date.UTC(2026, 4, 12 + index, 9), isSimulated: false };
  const recorder = new Recorder({ path: join(inspection.path, 'dives', recording), label, clock });
  const settings = {
    profile: newProfile('Test ROV'),
    scan: DEFAULT_SCAN,
    site: { ...SITE, poolLevelM },
  };
  let errorM = NaN;
  for (let tick = 0; tick <= 200; tick++) {
    const [timeS, trueM] = [tick / 10, tick / 25];
    clock.advance(timeS - clock.nowS());
    const record = (kind, fields) => recorder.record({ kind, timeS, ...fields });
    if (tick % 100 === 0) record('settings', settings);
    const typedM = fixes[timeS] ?? refused[timeS];
    if (typedM !== undefined) record('command', { command: 'fix', args: { stationM: typedM } });
    if (timeS in fixes) errorM = typedM - trueM;
    if (timeS === positionedS) {
      record('position', { latitudeRad: 0, longitudeRad: 0, sigmaM: 1 });
      errorM = 0;
    }

    const { view, ...finding } = crack(2 * index + (tick < 100 ? 1 : 2), trueM + errorM, {
      recording,
      timeS,
      still: undefined,
      sonar: undefined,
    });
    view.elevation = finding.vehicle.elevation = { valueM: poolLevelM - 5, sigmaM: 0.03 };
    record('place', { ...finding.vehicle, tetherTurns: 0 });
    // A picture is older than the place that it is given.
    const seen = { ...view, kind: 'view', camera: 'Bow', timeS: timeS - 0.15 };
    if (tick < 2) continue;
    recorder.record(seen);
    paintView(inspection.coverage, seen, inspection.content.survey);
    if (tick % 100 === 50) await new FindingFiles(inspection.path).write({ ...finding, view });
  }
  await recorder.close();
}

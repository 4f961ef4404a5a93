import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { newDevice, newProfile } from '../../electron/contract/equipment';
import { flatWall, usualSurvey } from '../../electron/contract/site';
import { VersionedFile } from '../../electron/files/versioned-file';
import { Coverage } from '../../electron/geometry/coverage';
import { FindingFiles } from '../../electron/inspection/findings';
import { InspectionFolder } from '../../electron/inspection/folder';
import { Recorder } from '../../electron/recording/recorder';
import { SteppedClock } from '../../native-bridge/clock';
import { DEFAULT_SCAN } from '../../native-bridge/sonar/scan-settings';
import { ROOT } from './built';
import { scratchFolder } from './scratch';

export const AREA = { fromStationM: -10, toStationM: 10, lowM: 90, highM: 98 };
export const SITE = { ...flatWall(0), name: 'Test dam', poolLevelM: 100, crestM: 102, toeM: 80 };

export const plain = (width, height, background) =>
  sharp({ create: { width, height, channels: 3, background } });

/** Square to the wall at 1 m, with 90 degrees of view: the picture is 2 m wide, and its line 1 m long. */
export function crack(number, stationM, changes = {}) {
  const place = {
    station: { valueM: stationM, sigmaM: 0.1 },
    elevation: { valueM: 95, sigmaM: 0.03 },
  };
  const square = { yawRad: 0, yawSigmaRad: 0.01, pitchRad: 0, rollRad: 0, curvaturePerM: 0 };
  const camera = { standOffM: 1, standOffSigmaM: 0.01, viewRad: Math.PI / 2, aspect: 2 };
  return {
    number,
    type: 'crack',
    grade: '',
    notes: '',
    marks: [{ kind: 'length', points: [0.25, 0.75].map((x) => ({ x, y: 0.5 })) }],
    recording: 'dive.mcap',
    timeS: number,
    markedAt: '2026-05-12T09:00:05.000Z',
    still: { file: `F${number}.jpg`, width: 400, height: 200 },
    sonar: { file: `F${number}-sonar.png`, rangeM: 10 },
    view: { ...place, ...square, ...camera, rightward: 1, speedMps: 0 },
    vehicle: place,
    ...changes,
  };
}

/** With a width drawn at the middle of a picture of so many pixels, which takes in 2 m. */
export function crackOfWidth(number, widthMm, widthPx, changes = {}) {
  const points = [0.5, 0.5 + widthMm / 2000].map((x) => ({ x, y: 0.5 }));
  const still = { file: `F${number}.jpg`, width: widthPx, height: widthPx / 2 };
  return crack(number, number, { marks: [{ kind: 'width', points }], still, ...changes });
}

/** One dive of 20 s. All was seen but the 2 m by 1 m from station 4 and elevation 92. */
export async function inspectionWith({
  findings = [crack(1, -3)],
  isDiveSimulated = false,
  ...content
} = {}) {
  const folder = join(scratchFolder(), 'Spring');
  const inspection = new InspectionFolder(folder);
  await inspection.change({ site: SITE, survey: usualSurvey(AREA), ...content });
  inspection.coverage = new Coverage();
  for (let row = 900; row < 980; row++) {
    inspection.coverage.paint(row, [-100, 40]);
    inspection.coverage.paint(row, [row >= 920 && row < 930 ? 60 : 40, 100]);
  }
  await inspection.saveCoverage();

  mkdirSync(join(folder, 'stills'));
  for (const finding of findings) {
    await new FindingFiles(folder).write(finding);
    const { still, sonar } = finding;
    if (still) await plain(400, 200, '#406050').toFile(join(folder, 'stills', still.file));
    if (sonar) await plain(100, 100, '#cccccc').toFile(join(folder, 'stills', sonar.file));
  }
  await recordDive(join(folder, 'dives', 'dive.mcap'), isDiveSimulated);
  return folder;
}

async function recordDive(path, isSimulated) {
  const clock = new SteppedClock();
  const label = { startedMs: Date.UTC(2026, 4, 12, 9), isSimulated };
  const recorder = new Recorder({ path, label, clock });
  const camera = newDevice('Bow camera', 'camera', { kind: 'file', path: 'bow.mp4' });
  const mount = { ...camera.mount, forwardM: 0.21 };
  const profile = newProfile('Test ROV', [{ ...camera, mount, viewRad: Math.PI / 2 }]);
  recorder.record({ kind: 'settings', timeS: 0, profile, scan: DEFAULT_SCAN });
  for (let timeS = 1; timeS <= 20; timeS++) {
    clock.advance(1);
    const station = timeS > 5 ? { valueM: timeS - 9, sigmaM: timeS / 100 } : undefined;
    recorder.record({ kind: 'depth', timeS, depthM: timeS / 4 });
    recorder.record({ kind: 'place', timeS, tetherTurns: 0, ...(station && { station }) });
    if (timeS === 6)
      recorder.record({ kind: 'command', timeS, command: 'fix', args: { stationM: -3 } });
    if (timeS === 9) recorder.record({ kind: 'message', timeS, severity: 'danger', text: 'Leak' });
  }
  await recorder.close();
}

/** Of two tiles over AREA: red for its first 12.8 m, and then blue. */
export async function addMosaic(folder) {
  const file = new VersionedFile(join(folder, 'mosaic', 'mosaic.json'), {
    name: 'forebay-mosaic',
    version: 1,
  });
  const builtAt = '2026-05-12T10:00:00.000Z';
  await file.write({
    area: AREA,
    rightward: 1,
    metresAPixel: 0.025,
    levels: 2,
    builtAt,
    frames: [],
    leftOut: { repeated: 0, noWall: 0, unplaced: 0, tooFast: 0, outOfReach: 0, undecodable: 0 },
  });
  await plain(512, 512, '#ff0000').toFile(join(folder, 'mosaic', '0-0-0.webp'));
  await plain(512, 512, '#0000ff').toFile(join(folder, 'mosaic', '0-1-0.webp'));
}

/** A home in which a copy of that inspection is open. */
export function homeWith(folder) {
  const home = scratchFolder();
  cpSync(folder, join(home, 'inspections', 'Spring'), { recursive: true });
  const settings = JSON.parse(readFileSync(`${ROOT}test/fixtures/settings-1.json`, 'utf8'));
  writeFileSync(
    join(home, 'settings.json'),
    JSON.stringify({ ...settings, realInspection: 'Spring' }),
  );
  return home;
}

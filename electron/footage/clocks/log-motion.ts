import type { SonarBeam } from '../../../native-bridge/readings';
import { isLocked, type WallFix } from '../../contract/estimates';
import { LogError } from '../../logs/format';
import type { Log, ReadOptions } from '../../logs/log';
import { createWallTracker } from '../../trackers/wall';
import type { WallOptions } from '../../trackers/wall/options';
import { BeamProfile } from '../../trackers/wall/robust/beam-profile';
import { findEchoes } from '../../trackers/wall/robust/echoes';
import { MotionBuilder, type Motion } from './motion';

/** No dive lasts longer. A time beyond it is that of a clock which has been set meanwhile. */
const LONGEST_LOG_S = 86_400;
/** The unaided tracker lags, and so only says roughly where the wall's echo is. */
const ECHO_GATE_SHARE = 0.25;
/** A beam that meets the wall more obliquely than this gives a smeared echo. */
const MIN_INCIDENCE_COS = 0.6;

/** Where one beam met the wall. */
export interface WallEcho extends Pick<SonarBeam, 'timeS' | 'bearingRad' | 'rangeM'> {
  readonly incidenceCos: number;
}

/** What a log can be matched by, in seconds from its first reading. */
export interface LogMotion {
  /** The time of that reading, by the log's own clock. */
  readonly startS: number;
  readonly durationS: number;
  readonly motion: Motion;
  readonly echoes: readonly WallEcho[];
}

export async function readMotion(
  log: Log,
  options: ReadOptions & Pick<WallOptions, 'lookRad'>,
): Promise<LogMotion> {
  const [own, bySonar, profile] = [new MotionBuilder(), new MotionBuilder(), new BeamProfile()];
  const tracker = createWallTracker({ lookRad: options.lookRad });
  const echoes: WallEcho[] = [];
  let [startS, durationS] = [NaN, 0];
  for await (const batch of log.read(options)) {
    for (const logged of batch) {
      if (Number.isNaN(startS)) startS = logged.timeS;
      const reading = { ...logged, timeS: logged.timeS - startS };
      if (reading.timeS > LONGEST_LOG_S) continue;
      durationS = Math.max(durationS, reading.timeS);
      own.addReading(reading);
      if (reading.kind !== 'sonar') continue;
      const wall = tracker.step(reading);
      if (!wall || !isLocked<WallFix>(wall)) continue;
      bySonar.addWall(reading.timeS, wall);
      echoes.push(...wallEchoIn(reading, wall, profile));
    }
  }
  if (Number.isNaN(startS))
    throw new LogError(log.name, `this ${log.format.title} holds no readings`);
  const hasOwn = Object.values(own.motion).some((series) => series.length > 0);
  return { startS, durationS, motion: (hasOwn ? own : bySonar).motion, echoes };
}

function wallEchoIn(beam: SonarBeam, wall: WallFix, profile: BeamProfile): WallEcho[] {
  const { timeS, bearingRad } = beam;
  const incidenceCos = Math.cos(bearingRad - wall.angleRad);
  if (incidenceCos < MIN_INCIDENCE_COS) return [];
  const expectedM = wall.distanceM / incidenceCos;
  profile.load(beam);
  return findEchoes(profile)
    .filter(({ rangeM }) => Math.abs(rangeM / expectedM - 1) < ECHO_GATE_SHARE)
    .slice(0, 1)
    .map(({ rangeM }) => ({ timeS, bearingRad, rangeM, incidenceCos }));
}

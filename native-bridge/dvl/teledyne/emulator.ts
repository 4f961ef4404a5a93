import { sealWithSum, SUM_BYTES } from '../../links/checksum';
import { viewOf } from '../../links/frame-scanner';
import { calendarOf } from '../calendar';
import { DvlEmulator, TRIM_DEG, type DvlMotion, type Measurement } from '../emulator';
import { NO_VELOCITY } from './frames';
import { BlockId, Coordinates, PD0_START } from './pd0';

/** It measures from power-up, stops for a break, and goes on at CS. */
abstract class TeledyneEmulator extends DvlEmulator {
  protected readonly periodS = 0.2;

  protected obey(command: string): void {
    if (command === '===') {
      this.mode = 'command';
      this.send('\r\n[BREAK Wakeup]\r\n>');
    } else if (this.mode === 'command') {
      if (command === 'CS') this.mode = 'measuring';
      this.send(`${command}\r\n${command === 'CS' ? '' : '>'}`);
    }
  }
}

/** Starboard, forward and up, in mm/s: of the instrument, or with -1 of the ground past it. */
function speedsOf(motion: DvlMotion | undefined, sign: 1 | -1): number[] {
  if (!motion) return [NO_VELOCITY, NO_VELOCITY, NO_VELOCITY];
  const speeds = [motion.swayMps, motion.surgeMps, -motion.heaveMps];
  return speeds.map((speed) => Math.round(sign * 1000 * speed));
}

export class Pd6Emulator extends TeledyneEmulator {
  protected encode({ motion, headingDeg, timeS }: Measurement): string {
    const time = calendarOf(timeS).map((field) => String(field).padStart(2, '0'));
    const speeds = speedsOf(motion, 1).map((mm) => `${mm < 0 ? '' : '+'}${mm}`.padStart(6));
    const status = motion ? 'A' : 'V';
    return [
      `:SA, +${TRIM_DEG}, +0.00,${headingDeg.toFixed(2)}`,
      `:TS,${time.join('')}, 0.0,+14.0,   0.0,1480.0,  0`,
      `:BI,${speeds.join()},    +0,${status}`,
      `:BS,${speeds.join()},${status}`,
      `:BD, +0.00, +0.00, +0.00,${(motion?.altitudeM ?? 0).toFixed(2)},  0.00`,
      '',
    ].join('\r\n');
  }
}

/** Where each block begins in an ensemble with no profile, and where the last one ends. */
const [FIXED, VARIABLE, BOTTOM, END] = [12, 71, 136, 217];

export class Pd0Emulator extends TeledyneEmulator {
  protected encode({ motion, headingDeg, timeS, count }: Measurement): Uint8Array {
    const ensemble = new Uint8Array(END + SUM_BYTES);
    const put = (offset: number, ...words: number[]): void => {
      for (const [i, word] of words.entries()) {
        viewOf(ensemble).setUint16(offset + 2 * i, Math.round(word), true);
      }
    };
    const blockCount = 3;
    put(0, PD0_START, END, blockCount << 8, FIXED, VARIABLE, BOTTOM);
    put(FIXED, BlockId.fixedLeader);
    ensemble[FIXED + 25] = Coordinates.instrument << 3;
    put(VARIABLE, BlockId.variableLeader, count);
    ensemble.set(calendarOf(timeS), VARIABLE + 4);
    put(VARIABLE + 18, 100 * headingDeg, 100 * TRIM_DEG);
    const rangeCm = 100 * (motion?.altitudeM ?? 0);
    put(BOTTOM, BlockId.bottomTrack);
    put(BOTTOM + 16, rangeCm, rangeCm, rangeCm, rangeCm);
    put(BOTTOM + 24, ...speedsOf(motion, -1), motion ? 0 : NO_VELOCITY);
    return sealWithSum(ensemble);
  }
}

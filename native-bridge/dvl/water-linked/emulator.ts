import { DvlEmulator, type DvlMotion, type Measurement } from '../emulator';
import { BEAMS } from './beams';
import { encodeSentence } from './serial';

const PERIOD_S = 0.125;
/** Without lock the velocity reads zero, and only the flag beside it says otherwise. */
const NO_LOCK: DvlMotion = { surgeMps: 0, swayMps: 0, heaveMps: 0, headingRad: 0, altitudeM: -1 };
const FIGURE_OF_MERIT_MPS = 0.002;

/** An A50 as its TCP port shows it. */
export class WaterLinkedJsonEmulator extends DvlEmulator {
  protected readonly periodS = PERIOD_S;

  protected obey(command: string): void {
    const name = /"command"\s*:\s*"(\w+)"/.exec(command)?.[1];
    const success = name === 'get_config' || name === 'set_config';
    const response = {
      response_to: name ?? '',
      success,
      error_message: success ? '' : 'unknown command',
      result: name === 'get_config' ? { acoustic_enabled: true } : null,
    };
    this.send(line('response', response));
  }

  protected encode({ motion, timeS, sinceLastS }: Measurement): string {
    const { surgeMps, swayMps, heaveMps, altitudeM } = motion ?? NO_LOCK;
    return line('velocity', {
      time: 1000 * sinceLastS,
      vx: surgeMps,
      vy: swayMps,
      vz: heaveMps,
      fom: FIGURE_OF_MERIT_MPS,
      altitude: altitudeM,
      transducers: rangesOf(motion).map((distance, id) => ({ id, distance, beam_valid: true })),
      velocity_valid: motion !== undefined,
      status: 0,
      time_of_validity: Math.round(timeS * 1e6),
    });
  }
}

function rangesOf(motion: DvlMotion | undefined): number[] {
  return motion?.rangeAlong ? BEAMS.map(motion.rangeAlong) : [];
}

function line(type: string, fields: object): string {
  return `${JSON.stringify({ ...fields, format: 'json_v3', type })}\r\n`;
}

/** An A50 as its serial line shows it. */
export class WaterLinkedSerialEmulator extends DvlEmulator {
  protected readonly periodS = PERIOD_S;

  protected obey(command: string): void {
    const [name, output] = command.split(/[,*]/);
    if (name === 'wcp') this.mode = output === '0' ? 'command' : 'measuring';
    this.send(encodeSentence({ wcv: 'wrv,2.4.0', wcp: 'wra' }[name] ?? 'wr?'));
  }

  protected encode({ motion, timeS, sinceLastS }: Measurement): string {
    const { surgeMps, swayMps, heaveMps, altitudeM } = motion ?? NO_LOCK;
    const timeUs = Math.round(timeS * 1e6);
    const variance = FIGURE_OF_MERIT_MPS ** 2;
    const fields = [
      ...[surgeMps, swayMps, heaveMps].map((speed) => speed.toFixed(3)),
      motion ? 'y' : 'n',
      altitudeM.toFixed(2),
      FIGURE_OF_MERIT_MPS,
      [variance, 0, 0, 0, variance, 0, 0, 0, variance].join(';'),
    ];
    return [
      ['wrz', ...fields, timeUs, timeUs, 1000 * sinceLastS, 0],
      ...rangesOf(motion).map((rangeM, id) => ['wru', id, 0, rangeM.toFixed(2), -40, -95]),
    ]
      .map((sentence) => encodeSentence(sentence.join()))
      .join('');
  }
}

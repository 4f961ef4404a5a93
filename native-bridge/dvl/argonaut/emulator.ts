import { calendarOf } from '../calendar';
import { DvlEmulator, type Measurement } from '../emulator';
import { NO_VELOCITY } from './codec';

/** An Argonaut DVL with the default columns. It wakes at its prompt, and measures when told. */
export class ArgonautEmulator extends DvlEmulator {
  protected readonly periodS = 1 / 1.5;

  protected override boot(): void {
    this.mode = 'command';
    this.send('\r\nArgonaut DVL\r\n>');
  }

  protected obey(command: string): void {
    if (command === '+++') {
      this.boot();
    } else if (this.mode === 'command') {
      const starts = /^start$/i.test(command);
      this.send(`${command}\r\nOK\r\n${starts ? '' : '>'}`);
      if (starts) this.mode = 'measuring';
    }
  }

  protected encode({ motion, headingDeg, timeS, count }: Measurement): string {
    const [year, ...date] = calendarOf(timeS).slice(0, 6);
    const fixed = (...values: number[]): string[] => values.map((value) => value.toFixed(2));
    const thrice = (value: number): string[] => fixed(value, value, value);
    // The water is still, so it passes at the same speed as the bottom.
    const track = motion
      ? [...fixed(100 * motion.surgeMps, -100 * motion.swayMps, -100 * motion.heaveMps), 1]
      : [...thrice(NO_VELOCITY), 0];
    const sample = [
      [2000 + year, ...date],
      track,
      track,
      thrice(motion?.altitudeM ?? 0),
      // Echo strength wanders, which keeps two samples in one second from being a repeat.
      thrice(140 + (count % 8)),
      motion ? 100 : 0,
      fixed(headingDeg, 0, 0),
      // Temperature, pressure, supply, the water cell's ends, and the distances made good.
      fixed(14, 1488, 12.8, 0.5, 1.5, 0, 0),
    ];
    return `${sample.flat().join('\t')}\r\n`;
  }
}

import type { DriverContext } from '../../driver';
import { DvlDriver, type Script } from '../driver';
import { waterLinkedJsonDecoder } from './json';
import { encodeSentence, waterLinkedSerialDecoder } from './serial';

/** Several times the longest gap between reports. */
const SILENCE_S = 3;

const script = (...commands: string[]): Script => ({ interrupts: false, commands });
const line = (command: object): string => `${JSON.stringify(command)}\n`;

/** Changes no setting but the speed of sound, if it is given one. The DVL keeps that. */
export class WaterLinkedJsonDriver extends DvlDriver {
  constructor(context: DriverContext & { readonly soundSpeedMps?: number }) {
    const speed_of_sound = context.soundSpeedMps;
    const check = line({ command: 'get_config' });
    const set = line({ command: 'set_config', parameters: { speed_of_sound } });
    super(context, {
      createDecoder: waterLinkedJsonDecoder,
      onUp: speed_of_sound === undefined ? script(check) : script(set, check),
      whenSilent: script(check),
      silenceS: SILENCE_S,
    });
  }
}

/** The choice of output outlasts a restart, so it is made only if the DVL is not reporting. */
export class WaterLinkedSerialDriver extends DvlDriver {
  constructor(context: DriverContext) {
    super(context, {
      createDecoder: waterLinkedSerialDecoder,
      onUp: script(encodeSentence('wcv')),
      whenSilent: script(encodeSentence('wcp,3')),
      silenceS: SILENCE_S,
    });
  }
}

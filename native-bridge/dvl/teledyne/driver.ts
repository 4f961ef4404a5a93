import type { DriverContext } from '../../driver';
import { DvlDriver, type DvlProtocol } from '../driver';
import { pd0Decoder } from './pd0';
import { pd6Decoder } from './pd6';

/**
 * A DVL that is already reporting is left as its owner set it. A silent one is woken, with "==="
 * where the link has no break, and told to track the bottom. Nothing is saved in it.
 */
function protocol(format: 'PD0' | 'PD6', createDecoder: DvlProtocol['createDecoder']): DvlProtocol {
  const commands = ['===\r', 'BP1\r', `${format}\r`, 'CS\r'];
  return { createDecoder, whenSilent: { interrupts: true, commands }, silenceS: 6 };
}

export class Pd6Driver extends DvlDriver {
  constructor(context: DriverContext) {
    super(context, protocol('PD6', pd6Decoder));
  }
}

export class Pd0Driver extends DvlDriver {
  constructor(context: DriverContext) {
    super(context, protocol('PD0', pd0Decoder));
  }
}

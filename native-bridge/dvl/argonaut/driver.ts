import type { DriverContext } from '../../driver';
import { DvlDriver, type Script } from '../driver';
import { argonautDecoder } from './codec';
import type { ArgonautColumns } from './columns';

/** Unconfirmed for the DVL. */
export const ARGONAUT_STOP_BITS = 2;

/** From the manual of the Argonaut current meters. "+++" serves where a link has no break. */
const SET_UP: Script = {
  interrupts: true,
  commands: ['+++\r', 'OutMode AUTO\r', 'OutFormat METRIC\r', 'CoordSystem XYZ\r', 'Start\r'],
};

/** Always sets the instrument up, because a sample does not say what its units and axes are. */
export class ArgonautDriver extends DvlDriver {
  constructor(context: DriverContext & { readonly columns?: ArgonautColumns }) {
    super(context, {
      createDecoder: (onDamage) => argonautDecoder(onDamage, context.columns),
      onUp: SET_UP,
      whenSilent: SET_UP,
      // It takes a few seconds over its first sample.
      silenceS: 8,
    });
  }
}

import { radians, wrap } from '../../angles';
import { endsInSum, SUM_BYTES } from '../../links/checksum';
import { FrameScanner, viewOf, type Frame, type Framing } from '../../links/frame-scanner';
import { timeSOf } from '../calendar';
import {
  compassReport,
  repeatDetector,
  type BodyVelocity,
  type DvlDecoder,
  type DvlReport,
  type OnDamage,
} from '../report';
import { fromBeams, NO_VELOCITY, overGround, unturned, type Triple } from './frames';

export const PD0_START = 0x7f7f;
export const BlockId = {
  fixedLeader: 0x0000,
  variableLeader: 0x0080,
  bottomTrack: 0x0600,
} as const;
/** Bits 4 and 3 of the EX setting. */
export const Coordinates = { beam: 0, instrument: 1, ship: 2, earth: 3 } as const;

const HEADER_BYTES = 6;
/** Room for 255 cells, and for each of up to 255 blocks. A false length would stall a live stream. */
const MAX_BYTES = { profile: 8192, block: 200 } as const;
/** The first block follows the list of offsets, to which some programs add spare ones. */
const MAX_GAP_BYTES = 64;
const TILTS_USED = 0b100;
const CONVEX = 0b1000;
const FACING_UP = 0b1000_0000;
/** By the low bits of the configuration's second byte. */
const BEAM_ANGLES_DEG = [15, 20, 30];

const NO_BOTTOM_TRACK = 'The DVL is not tracking the bottom. Give it the command BP1.';
const UNKNOWN_BEAMS = "The DVL's beam layout is unknown. Set it to instrument coordinates with EX.";

const pd0Framing: Framing = {
  headerBytes: HEADER_BYTES + 2,
  frameLength(view, offset) {
    if (view.getUint16(offset) !== PD0_START) return undefined;
    const length = view.getUint16(offset + 2, true);
    const blocks = view.getUint8(offset + 5);
    const first = view.getUint16(offset + HEADER_BYTES, true);
    const gap = first - HEADER_BYTES - 2 * blocks;
    const isPlausible = blocks > 0 && gap >= 0 && gap <= MAX_GAP_BYTES && first < length;
    const mostBytes = MAX_BYTES.profile + MAX_BYTES.block * blocks;
    return isPlausible && length <= mostBytes ? length + SUM_BYTES : undefined;
  },
  isIntact: endsInSum,
};

export function pd0Decoder(onDamage: OnDamage): DvlDecoder {
  const isRepeat = repeatDetector();
  const scanner = new FrameScanner(pd0Framing, (offset) => {
    onDamage(`byte ${offset}`, 'an ensemble is cut short or corrupt');
  });

  function decode({ bytes, offset }: Frame): DvlReport[] {
    const fixed = findBlock(bytes, BlockId.fixedLeader, 26);
    const variable = findBlock(bytes, BlockId.variableLeader, 24);
    if (!fixed || !variable) {
      onDamage(`byte ${offset}`, 'an ensemble lacks its leaders');
      return [];
    }
    // The ensemble's number and time.
    if (isRepeat(variable.subarray(2, 12).join())) return [{}];
    return [reportOf(fixed, variable, findBlock(bytes, BlockId.bottomTrack, 32))];
  }

  return {
    push: (bytes) => scanner.push(bytes).flatMap(decode),
    finish: () => scanner.finish().flatMap(decode),
  };
}

/** Blocks vary in size and order from model to model, so each is found by its offset and id. */
function findBlock(ensemble: Uint8Array, id: number, neededBytes: number): Uint8Array | undefined {
  const view = viewOf(ensemble);
  for (let i = 0; i < ensemble[5]; i++) {
    const at = view.getUint16(HEADER_BYTES + 2 * i, true);
    const fits = at + neededBytes <= ensemble.length - SUM_BYTES;
    if (fits && view.getUint16(at, true) === id) return ensemble.subarray(at, at + neededBytes);
  }
  return undefined;
}

function reportOf(fixed: Uint8Array, variable: Uint8Array, bottom?: Uint8Array): DvlReport {
  const view = viewOf(variable);
  const depthDm = view.getUint16(16, true);
  const compass = compassReport(
    view.getUint16(18, true) / 100,
    view.getInt16(20, true) / 100,
    view.getInt16(22, true) / 100,
  );
  const { attitude } = compass;
  const report: DvlReport = {
    ...compass,
    attitude: attitude && { ...attitude, rollRad: wrap(attitude.rollRad + facingRadOf(fixed)) },
    depthM: depthDm === 0 ? undefined : depthDm / 10,
    deviceTimeS: timeSOf([...variable.subarray(4, 11)]),
  };
  if (!bottom) return { ...report, advice: NO_BOTTOM_TRACK };

  const speeds = [24, 26, 28, 30].map((at) => viewOf(bottom).getInt16(at, true));
  if (coordinatesOf(fixed) !== Coordinates.beam) {
    return { ...report, velocity: inInstrumentAxes(speeds, fixed, compass) };
  }
  const angleDeg = BEAM_ANGLES_DEG.at(fixed[5] & 0b11);
  if (!angleDeg || !(fixed[4] & CONVEX)) return { ...report, advice: UNKNOWN_BEAMS };
  const passing = fromBeams(speeds, radians(angleDeg));
  return { ...report, velocity: passing && overGround(passing) };
}

function coordinatesOf(fixed: Uint8Array): number {
  return (fixed[25] >> 3) & 0b11;
}

/** A head that faces up has this much more roll than it reports, and turns its speeds by it all. */
function facingRadOf(fixed: Uint8Array): number {
  return fixed[4] & FACING_UP ? Math.PI : 0;
}

/** The fourth speed is only the error, which a solution from three beams lacks. */
function inInstrumentAxes(
  [x, y, z]: readonly number[],
  fixed: Uint8Array,
  { headingRad = 0, attitude }: DvlReport,
): BodyVelocity | undefined {
  const passing: Triple = [x, y, z];
  if (passing.includes(NO_VELOCITY)) return undefined;
  const coordinates = coordinatesOf(fixed);
  if (coordinates === Coordinates.instrument) return overGround(passing);

  const tilt = fixed[25] & TILTS_USED ? attitude : undefined;
  const turnRad = coordinates === Coordinates.earth ? headingRad : 0;
  const rollRad = (tilt?.rollRad ?? 0) + facingRadOf(fixed);
  return overGround(unturned(passing, turnRad, tilt?.pitchRad ?? 0, rollRad));
}

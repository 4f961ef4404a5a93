import {
  COMPACT,
  encodedShare,
  H264Encoder,
} from '../../../native-bridge/video/ffmpeg/h264-encoder';
import { loadFfmpeg } from '../../../native-bridge/video/ffmpeg/library';
import type { Frame } from '../../../native-bridge/video/frame';
import { shownTimeOf } from '../../../native-bridge/video/packet';
import { PacketDecoder } from '../../../native-bridge/video/packet-decoder';
import type { DeliverableOf } from '../../contract/deliverables';
import { clockText } from '../../derived/units';
import type { Evidence } from '../../report/evidence';
import { counted } from '../../report/notation';
import { diveCalled, type Dive } from '../dives';
import { stage, type OnProgress } from '../progress';
import { periodOf, type Span } from './arrivals';
import { CaptionBand } from './caption-band';
import { Captions } from './captions';
import { copyCheck } from './copying';
import { findFootage, packetsOf, type Footage } from './footage';
import { LAST_PICTURE_S, Mp4File, type Picture } from './mp4-file';

export interface FilmOrder extends Span {
  readonly dive: Dive;
  readonly camera?: string;
  /** What the captions call it. */
  readonly title: string;
  readonly isBurntIn: boolean;
  readonly out: string;
}

/** The stretch of the dive that a file shows, and what is said of it. */
export interface Film extends Span {
  readonly captions: Captions;
}

const SEARCH_SHARE = 0.1;
/** A decoder gives up a picture within this long of taking its packet. */
const DECODER_LAG_S = 1;
const SHRUNK =
  'Video that had to be encoded again is smaller than it was filmed, which is a limit of the desktop app on Linux. The forebay command has no such limit';

/** A whole dive, or a part of it. */
export function writeVideo(
  evidence: Evidence,
  { dive, camera, fromS = 0, toS = Infinity, isBurntIn }: DeliverableOf<'video'>,
  out: string,
  onProgress: OnProgress,
): Promise<Film> {
  if (fromS >= toS) throw new Error('A part of a dive must end after it starts.');
  const title = evidence.site?.name ?? evidence.name;
  const order = { dive: diveCalled(evidence, dive), camera, fromS, toS, title, isBurntIn, out };
  return writeFilm(evidence, order, onProgress);
}

/** The camera's own H.264 is copied where it can be, which loses nothing and takes little time. */
export async function writeFilm(
  evidence: Evidence,
  order: FilmOrder,
  onProgress: OnProgress,
): Promise<Film> {
  const { dive, isBurntIn, out } = order;
  const footage = await findFootage(evidence, dive, order, stage(onProgress, 0, SEARCH_SHARE));
  const captions = new Captions(evidence, footage, order.title);
  const write = (pictures: AsyncIterable<Picture | 'unfit'>): Promise<Span | undefined> =>
    mux(pictures, { out, footage, captions, isBurntIn }, stage(onProgress, SEARCH_SHARE, 1));

  const shown =
    (isBurntIn ? undefined : await write(copied(footage))) ??
    (await write(encoded(evidence, footage, isBurntIn ? captions : undefined)));
  if (!shown) throw new Error(`That video of dive ${dive.number} is too damaged to decode.`);
  for (const fault of faultsOf(footage, shown)) evidence.faults.add(fault);
  return { ...shown, captions };
}

async function* copied(footage: Footage): AsyncGenerator<Picture | 'unfit'> {
  // Twice, for the packets before its start, whose order has not been looked at.
  const leadS = 2 * footage.reorderS;
  const canCopy = copyCheck(leadS);
  for await (const packet of packetsOf(footage)) {
    const times = { decodedS: packet.timeS - leadS, shownS: shownTimeOf(packet) };
    yield canCopy(packet) ? { ...packet, ...times } : 'unfit';
  }
}

async function* encoded(
  { lettering, faults }: Evidence,
  footage: Footage,
  burntIn?: Captions,
): AsyncGenerator<Picture> {
  const band = new CaptionBand(lettering);
  let isShrunk = false;
  const encoder = new H264Encoder(await loadFfmpeg(), periodOf(footage), COMPACT);
  try {
    for await (const frame of decoded(footage)) {
      const { timeS } = frame;
      if (timeS < footage.fromS || timeS > footage.toS) continue;
      const image = burntIn ? await band.under(frame, burntIn.linesAt(timeS)) : frame;
      isShrunk ||= encodedShare(image) < 1;
      for (const picture of encoder.encodeRgb(image))
        yield { ...picture, decodedS: timeS, shownS: timeS };
    }
    if (isShrunk) faults.add(SHRUNK);
  } finally {
    encoder.close();
  }
}

async function* decoded(footage: Footage): AsyncGenerator<Frame> {
  const decoder = new PacketDecoder();
  try {
    for await (const packet of packetsOf(footage, DECODER_LAG_S))
      yield* await decoder.decode(packet);
    yield* decoder.flush();
  } finally {
    decoder.flush();
  }
}

/** Gives the stretch that the file shows, or nothing if these pictures do not make a file. */
async function mux(
  pictures: AsyncIterable<Picture | 'unfit'>,
  film: Pick<FilmOrder, 'out' | 'isBurntIn'> & { footage: Footage; captions: Captions },
  onProgress: OnProgress,
): Promise<Span | undefined> {
  const { out, footage, captions, isBurntIn } = film;
  let file: Mp4File | undefined;
  let [fromS, toS] = [footage.fromS, -Infinity];
  try {
    for await (const picture of pictures) {
      if (picture === 'unfit') return undefined;
      const { decodedS, shownS } = picture;
      if (!file) fromS = Math.max(fromS, shownS);
      file ??= await Mp4File.open(out, picture.bytes, !isBurntIn);
      if (!file) return undefined;
      file.addPicture({ ...picture, decodedS: decodedS - fromS, shownS: shownS - fromS });
      toS = Math.max(toS, shownS + LAST_PICTURE_S);
      onProgress((toS - fromS) / (footage.toS + LAST_PICTURE_S - fromS));
    }
    if (!file) return undefined;
    for (const caption of captions.over({ fromS, toS })) file.addSubtitle(caption);
    return { fromS, toS };
  } finally {
    file?.close();
  }
}

function faultsOf({ dive, gaps, fromS }: Footage, shown: Span): string[] {
  const between = (span: Span): string => `${clockText(span.fromS)} to ${clockText(span.toS)}`;
  const faults: string[] = [];
  if (gaps.length > 0)
    faults.push(
      `The video of dive ${dive.number} stands still over ${counted(gaps.length, 'gap')} in which no picture was recorded, the first from ${between(gaps[0])}`,
    );
  if (shown.fromS - fromS > DECODER_LAG_S)
    faults.push(
      `The video of dive ${dive.number} from ${between({ fromS, toS: shown.fromS })} cannot be decoded, and is left out`,
    );
  return faults;
}

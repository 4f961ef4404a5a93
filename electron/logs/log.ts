import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { FRESH_WATER_SOUND_SPEED_MPS, type Reading } from '../../native-bridge/readings';
import { describeFileError } from '../files/file-error';
import { readRange } from '../files/read-range';
import { recogniseRecording } from './binary/forebay-recording';
import { recognisePingViewer } from './binary/ping-viewer';
import { recogniseRawBytes } from './binary/raw-bytes';
import { recogniseSeaNetV4Log } from './binary/seanet-v4log';
import { DVL_LOGS } from './dvl';
import { LogError, UnknownFormatError, type LogFormat, type Recogniser } from './format';
import { StrayTimeFilter } from './stray-times';
import { navigationTable } from './text/navigation-table';
import { beamTable, gironaText, ping360Table, seaNetCsv } from './text/sonar-tables';
import { tableRecogniser } from './text/table';
import { refuseUnread } from './unread';
import { VEHICLE_LOGS } from './vehicle';

/** Signatures first, then headings, then what can only be told by its look. */
const RECOGNISERS: readonly Recogniser[] = [
  refuseUnread,
  recogniseRecording,
  recognisePingViewer,
  recogniseSeaNetV4Log,
  ...DVL_LOGS,
  ...VEHICLE_LOGS,
  tableRecogniser([beamTable, ping360Table, seaNetCsv, navigationTable, gironaText]),
  recogniseRawBytes,
];

const HEAD_BYTES = 1 << 18;
/** Small enough that parsing one chunk holds up nothing else for more than a moment. */
const CHUNK_BYTES = 1 << 16;
const DAMAGE_EXAMPLES = 5;

export interface ReadOptions {
  /** Required if the format lacks it; otherwise the log's own range stands. */
  readonly rangeM?: number;
  readonly soundSpeedMps?: number;
}

export interface Damage {
  count: number;
  /** The first few, each as "place: cause". */
  readonly examples: string[];
}

/** A log file of any known format, read as a stream. */
export class Log {
  /** How far the latest `read` has got, from 0 to 1. */
  progress = 0;
  /** What the latest `read` has had to skip. */
  damage: Damage = { count: 0, examples: [] };
  /** What it has assumed, passed over or found odd. */
  readonly doubts = new Set<string>();

  private constructor(
    readonly path: string,
    readonly name: string,
    readonly format: LogFormat,
    readonly sizeBytes: number,
  ) {}

  /** `name` is what messages call the file. */
  static async open(path: string, name = path): Promise<Log> {
    const { head, sizeBytes } = await readHead(path, name);
    if (sizeBytes === 0) throw new LogError(name, 'the file is empty');
    try {
      for (const recognise of RECOGNISERS) {
        const format = recognise(head);
        if (format) return new Log(path, name, format, sizeBytes);
      }
    } catch (error) {
      throw new LogError(name, (error as Error).message);
    }
    throw new UnknownFormatError(
      name,
      'its first lines and bytes match no known format. Forebay reads its own recordings, beam ' +
        'tables (time_s,bearing_deg,range_m,bin1,...), Girona text, Ping360 tables, SeaNet CSV ' +
        'and .V4LOG, Ping Viewer logs, raw SeaNet or Ping bytes, DVL, NMEA, MAVLink and ' +
        'dataflash logs, telemetry subtitles, and navigation tables (time_s,heading_deg,surge_mps,sway_mps,depth_m)',
    );
  }

  /** Yields batches of readings in the file's order. Throws at the end if none was usable. */
  async *read(options: ReadOptions = {}): AsyncGenerator<Reading[], void> {
    if (this.format.lacks.includes('range') && options.rangeM === undefined) {
      throw new LogError(this.name, `${this.format.title} does not store the sonar's range`);
    }
    const damage: Damage = (this.damage = { count: 0, examples: [] });
    const onDamage = (place: string, cause: string): void => {
      if (++damage.count <= DAMAGE_EXAMPLES) damage.examples.push(`${place}: ${cause}`);
    };
    const parser = this.format.createParser({
      rangeM: options.rangeM ?? NaN,
      soundSpeedMps: options.soundSpeedMps ?? FRESH_WATER_SOUND_SPEED_MPS,
      onDamage,
      onDoubt: (doubt) => this.doubts.add(doubt),
    });
    const strays = new StrayTimeFilter((timeS) => {
      onDamage(`time ${timeS}`, 'it is far from the times on either side');
    });

    let usable = 0;
    for await (const chunk of this.#chunks()) {
      const readings = strays.push(parser.push(chunk));
      usable += readings.length;
      if (readings.length > 0) yield readings;
    }
    const rest = [...strays.push(parser.finish()), ...strays.finish()];
    if (rest.length > 0) yield rest;
    else if (usable === 0 && damage.count > 0) {
      throw new LogError(this.name, `no record is usable; ${damage.examples[0]}`);
    }
  }

  /** What a person should know of the reading so far. */
  get warnings(): string[] {
    const { count, examples } = this.damage;
    const records = count === 1 ? '1 damaged record,' : `${count} damaged records, the first`;
    const skipped = count === 0 ? [] : [`skipped ${records} at ${examples[0]}`];
    return [...this.doubts, ...skipped].map((text) => `${this.name}: ${text}`);
  }

  async *#chunks(): AsyncGenerator<Uint8Array, void> {
    const stream = createReadStream(this.path, { highWaterMark: CHUNK_BYTES });
    let readBytes = 0;
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        readBytes += chunk.length;
        this.progress = Math.min(1, readBytes / this.sizeBytes);
        yield chunk;
      }
    } catch (error) {
      throw new LogError(this.name, `byte ${readBytes}: ${describeFileError(error)}`);
    }
  }
}

async function readHead(
  path: string,
  name: string,
): Promise<{ head: Uint8Array; sizeBytes: number }> {
  try {
    const stats = await stat(path);
    if (!stats.isFile())
      throw new Error(`it is a ${stats.isDirectory() ? 'folder' : 'pipe or device'}, not a file`);
    return { head: await readRange(path, 0, HEAD_BYTES), sizeBytes: stats.size };
  } catch (error) {
    throw new LogError(name, describeFileError(error));
  }
}

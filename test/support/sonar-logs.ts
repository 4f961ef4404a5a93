import { DEFAULT_SCAN } from '../../native-bridge/sonar/scan-settings';
import { parametersFor } from '../../native-bridge/sonar/seanet/head-command';
import { encodeHeadData } from '../../native-bridge/sonar/seanet/head-data';
import { encodePacket, MessageId } from '../../native-bridge/sonar/seanet/packet';
import { hex, joined } from './bytes';

// Three beams, 9 degrees apart, in every format. Each has 20 bins of 5 m in all.
export const BINS = Array.from({ length: 20 }, (_, i) => 10 * i + 1);
const BEARINGS_DEG = [-9, 0, 9];
export const each = (write) => BEARINGS_DEG.map(write);
const lines = (...rows) => `${rows.flat().join('\n')}\n`;
const u16 = (...values) => new Uint8Array(Uint16Array.from(values).buffer);
const u32be = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
const qtString = (text) => joined(u32be(2 * text.length), Buffer.from(text, 'utf16le').swap16());

const HEAD = { ...parametersFor(DEFAULT_SCAN, 1480), sampleTicks: 528 };
const headData = (deg) => encodeHeadData(HEAD, 3200 + deg / 0.05625, Uint8Array.from(BINS));
function pingMessage(deg) {
  const body = joined(
    hex('4252'),
    u16(34, 2300, 0, 0x101, 200 + deg / 0.9, 50, 13514, 750, 20, 20),
    Uint8Array.from(BINS),
  );
  return joined(body, u16(body.reduce((sum, byte) => sum + byte)));
}
function v4Log() {
  const header = Buffer.alloc(80);
  header.write('SeaNetV4 Log File V1');
  header.writeUInt32LE(80, 40);
  const record = (deg, i) =>
    joined(
      u16(15 + 51),
      new Uint8Array(Float64Array.of(43000 + i / 86400).buffer),
      hex('02FF028002'),
      headData(deg),
    );
  return joined(header, ...each(record));
}

const BEAM_TABLE = lines(
  `time_s,bearing_deg,range_m,${BINS.map((_, i) => `bin${i + 1}`)}`,
  each((deg, i) => `${i}.5,${deg},5.0,${BINS}`),
);
export const SONAR_LOGS = {
  'beam-table': BEAM_TABLE,
  'girona-text': lines(
    '% tank',
    each((deg, i) => `${i} ${i} ${(deg * Math.PI) / 180} ${BINS.join(' ')}`),
  ),
  'ping360-table': lines(
    'Angle (gradian),Intensity',
    each((deg) => `${200 + deg / 0.9},${BINS}`),
  ),
  'seanet-csv': lines(
    each(
      (deg, i) =>
        `SON,10:00:0${i}.000,2,16,8963,50,84,125,40,77,0,6399,16,${3200 + deg / 0.05625},20,${BINS}`,
    ),
  ),
  'seanet-v4log': v4Log(),
  'seanet-bytes': joined(
    hex('1234'),
    ...each((deg) => encodePacket('head', MessageId.headData, headData(deg))),
  ),
  'ping-bytes': joined(...each(pingMessage)),
  'ping-viewer': joined(
    qtString('PingViewer sensor log file'),
    u32be(1),
    ...['a', 'b', 'c', 'd', 'e'].map(qtString),
    u32be(1),
    u32be(2),
    ...each((deg, i) => joined(qtString(`00:00:0${i}.000`), u32be(44), pingMessage(deg))),
  ),
};

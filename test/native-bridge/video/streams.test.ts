import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Outbox } from '../../../native-bridge/video/outbox';
import { Depacketiser } from '../../../native-bridge/video/rtp/depacketiser';
import { film, nalsOf, packetiser } from '../../support/video';

const sent = await film({ count: 40 });

function receive(datagrams) {
  const depacketiser = new Depacketiser();
  return datagrams.flatMap((datagram) => [...depacketiser.push(datagram)]).map(nalsOf);
}

describe('H.264 from RTP', () => {
  it('is whole however it is fragmented, and with packets swapped or repeated', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 40, max: 1400 }),
        fc.nat(65_535),
        fc.nat(),
        (mostBytes, sequence, place) => {
          const datagrams = sent.flatMap(packetiser({ mostBytes, sequence }));
          const at = 1 + (place % (datagrams.length - 2));
          datagrams.splice(at, 2, datagrams[at + 1], datagrams[at], datagrams[at + 1]);
          expect(receive(datagrams)).toEqual(sent.map(nalsOf));
        },
      ),
    );
  });

  it('skips from a lost packet to the next key frame', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 19 }), fc.nat(), (picture, place) => {
        const groups = sent.map(packetiser({ mostBytes: 300 }));
        groups[picture].splice(place % groups[picture].length, 1);
        const kept = sent.filter((_, i) => i < picture || i >= (picture < 10 ? 10 : 20));
        const received = receive(groups.flat());
        // A key frame that lost only its parameter sets is as good as new.
        expect([kept.map(nalsOf), picture === 10 && sent.map(nalsOf)]).toContainEqual(received);
      }),
    );
  });

  it('gives every key frame the parameter sets that were sent only once', () => {
    const packetise = packetiser();
    const bare = ({ bytes }) => ({
      bytes: bytes.subarray(bytes.indexOf(Buffer.of(0, 0, 1, 0x65))),
    });
    const datagrams = [packetise(sent[0]), packetise(bare(sent[10]))].flat();
    expect(receive(datagrams)).toEqual([sent[0], sent[10]].map(nalsOf));
  });

  it('recovers after garbage', () => {
    const garbage = fc.tuple(
      fc.integer({ min: 0x80, max: 0xbf }),
      fc.uint8Array({ size: 'medium' }),
    );
    fc.assert(
      fc.property(fc.array(garbage), (junk) => {
        const datagrams = junk.map(([first, rest]) => Buffer.of(first, 0xe0, ...rest));
        const good = sent.flatMap(packetiser({ sender: 0x5eed1234 }));
        expect(receive([...datagrams, ...good]).slice(-40)).toEqual(sent.map(nalsOf));
      }),
    );
  });
});

it('keeps for a slow reader only the newest pictures, from a key frame on', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 100 }),
      fc.integer({ min: 61, max: 300 }),
      (keyPeriod, count) => {
        const outbox = new Outbox();
        const drops = Array.from({ length: count }, (_, n) =>
          outbox.add({ n, isKey: n % keyPeriod === 0, bytes: Buffer.of(1) }),
        );
        const kept = [];
        for (let next = outbox.take(); next; next = outbox.take()) kept.push(next.n);
        const first = count - kept.length;
        expect(drops).toContain(true);
        expect(kept).toEqual(kept.map((_, i) => first + i));
        expect(kept.length).toBeLessThanOrEqual(60);
        if (kept.length > 0 || keyPeriod <= 60)
          expect([first % keyPeriod, kept.length > 0]).toEqual([0, true]);
      },
    ),
  );
});

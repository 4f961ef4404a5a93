import { expect, test } from 'vitest';
import { EMPTY_REPORT } from '../../../electron/contract/report';
import { inspectionWith, SITE } from '../../support/inspections';
import { said } from './reading';

test('a report gives the shape of the face, true areas and the slab of a finding', async () => {
  const folder = await inspectionWith({
    report: { ...EMPTY_REPORT, crew: 'Ana and Ben' },
    site: {
      ...SITE,
      section: [
        { elevationM: 102, offsetM: 0 },
        { elevationM: 80, offsetM: 16.5 },
      ],
      // It buries the right half of the 2 by 1 m that was not seen.
      foundation: [
        [-20, 85],
        [5, 85],
        [5.01, 94],
        [30, 99],
      ].map(([stationM, elevationM]) => ({ stationM, elevationM })),
      blockKind: 'slab',
      joints: [
        { name: 'J1', stationM: -8 },
        { name: 'J2', stationM: 2 },
      ],
    },
  });
  const { text } = await said(folder, 'html');
  for (const fact of [
    'It leans back by 36.9° from vertical.',
    '1 4.0 to 5.0 m 92.0 to 93.0 m 1.25 m²',
    'Part of the dam Slab J1–J2',
    'Crew Ana and Ben',
  ])
    expect(text).toContain(fact);
});

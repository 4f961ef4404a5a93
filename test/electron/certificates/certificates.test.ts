import { expect, test } from 'vitest';
import { conicCertificate } from '../../../electron/certificates/conic';
import { lensCertificate } from '../../../electron/certificates/lens';
import { BLANK_CONIC_FORM, BLANK_LENS_FORM } from '../../../electron/contract/certificate';
import { radians } from '../../../electron/geometry/plane';
import { calibrationFile } from '../../../electron/topside/bench/calibration-file';
import { ROOT } from '../../support/built';
import { pdfText } from '../../support/pdf';

const PARTICULARS = { serial: 'CS-0042', technician: 'A. <b>Ström</b>', reference: 'Table RT-3' };
const LONGEST = {
  serial: 'W'.repeat(60),
  technician: 'Wm. Wam '.repeat(10),
  reference: 'Wm. Wam\n'.repeat(20),
};
const LENS = {
  size: { widthPx: 1280, heightPx: 720 },
  intrinsics: { fxPx: 800, fyPx: 801, cxPx: 640, cyPx: 360 },
  distortion: [-0.2, 0.05, 0, 0, 0],
  errorPx: 0.31,
  focalSigmaShare: 0.002,
};

async function onlyPageOf(pdf) {
  const pages = await pdfText(await pdf);
  expect(pages).toHaveLength(1);
  return pages[0].replace(/\s+/g, ' ');
}

/** Its place is known to 3 mm, and its axis to 0.1 degrees. */
async function conic({ form = {}, marks = [], ...changes }) {
  const stored = await calibrationFile(`${ROOT}test/fixtures/conic-calibration-1.json`).read();
  const mount = { ...stored.mount, positionSigmaM: 0.003, yawSigmaRad: radians(0.1) };
  const history = [1, 2].map((distanceM) => ({ distanceM, mount }));
  const quality = { bearingSigmaRad: 0.001, wheelbaseM: 0.35, lagS: 0, rejected: 2 };
  return onlyPageOf(
    conicCertificate({
      calibration: { ...stored, mount, ...changes },
      run: { history, estimate: { distanceM: 2, bearings: 80, quality } },
      marks: marks.map((errorDeg, i) => ({ angleRad: i, errorRad: radians(errorDeg) })),
      form: { ...BLANK_CONIC_FORM, ...form },
    }),
  );
}

test('a conic sensor passes only if every check was made and met', async () => {
  const marks = [0.1, -0.1, 0.1, -0.1, 0];
  const passed = await conic({ form: PARTICULARS, marks });
  expect(passed).toMatch(/PASS: .*CS-0042.*A\. <b>Ström<\/b>.*Table RT-3/);
  expect(passed).toMatch(/6\.0 mm at most 20\.0 mm Pass.*0\.10° at most 0\.25° Pass.*74\.0 mm/);
  expect(passed).toMatch('signature, and the date');

  const tolerances = { ...BLANK_CONIC_FORM.tolerances, positionM: 0.00598 };
  const failed = await conic({ form: { tolerances }, marks });
  expect(failed).toMatch(/FAIL: .* 1 of 3 .*6\.00 mm at most 5\.98 mm FAIL/);
  expect(await conic({ marks: [0, 0] })).toMatch(/INCOMPLETE: .*Not checked/);
});

test('the certificate is one page, however much is written in it', async () => {
  const lights = Array.from({ length: 32 }, (_, i) => ({
    name: `${i}`.padEnd(30, 'W'),
    hueRad: 0,
  }));
  expect(await conic({ form: LONGEST, lights, isSimulated: true })).toMatch(/29 more/);
});

test('a lens is held to its tolerances, and an imported one cannot pass on all', async () => {
  const board = { across: 9, down: 6 };
  const fittedAt = '2026-05-12T09:00:00.000Z';
  const fit = { rmsPx: 0.31, picturesUsed: 18, seenShare: 0.9, warnings: [], board, fittedAt };
  const form = { ...BLANK_LENS_FORM, ...PARTICULARS };
  const page = (changes) =>
    onlyPageOf(lensCertificate({ camera: 'Bow', lens: LENS, form, ...changes }));
  expect(await page({ fit })).toMatch(
    /PASS: .*2026-05-12 09:00:00.*0\.31 px at most 1\.00 px Pass.*0\.40 % at most.*k1 -0\.20000.*18 pictures/,
  );
  expect(await page({ fit: { ...fit, seenShare: 0.5 } })).toMatch('50 % at least 75 % FAIL');
  expect(await page({ form: { ...form, ...LONGEST } })).toMatch(/INCOMPLETE: .*Not on record/);
});

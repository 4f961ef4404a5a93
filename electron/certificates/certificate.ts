import { SIGNATURE_ASPECT, type Particulars } from '../contract/certificate';
import * as doc from '../report/document';
import { Drawing, type Dot } from '../report/figures/drawing';
import { renderPdf } from '../report/formats/pdf';
import { Lettering } from '../report/lettering';
import { utcText } from '../report/notation';
import { rowOf, verdictOf, type Check } from './checks';

/** What one kind of calibration has to say. */
export interface Certificate {
  readonly title: string;
  readonly particulars: Particulars;
  readonly calibratedAt?: string;
  readonly isSimulated: boolean;
  readonly checks: readonly Check[];
  /** What was found, and from what. */
  readonly findings: (lettering: Lettering) => doc.Block[];
}

const SIGNATURE_HEIGHT_PT = 42;
const CHECK_COLUMNS = [
  { title: 'Check', width: 3.4 },
  { title: 'Found', width: 1, isNumeric: true },
  { title: 'Tolerance', width: 1.4, isNumeric: true },
  { title: 'Result', width: 1, isNumeric: true },
];

/** One page of PDF: whose it is, whether it passed, what was found, and a signature. */
export function renderCertificate(certificate: Certificate): Promise<Uint8Array> {
  const { title, particulars, calibratedAt, isSimulated, checks } = certificate;
  const lettering = new Lettering();
  const line = (text: string): string => text.replace(/\s+/g, ' ').trim();
  return renderPdf(
    {
      title,
      paper: 'A4',
      footer: `Made by Forebay, ${utcText(Date.now())}`,
      banner: isSimulated ? 'SIMULATED: no real sensor was measured' : undefined,
      blocks: [
        doc.heading(verdictOf(checks), 2),
        doc.fields(
          ['Serial number', line(particulars.serial)],
          ['Calibrated', calibratedAt === undefined ? 'Not on record' : utcText(calibratedAt)],
          ['Technician', line(particulars.technician)],
          ['Reference used', line(particulars.reference)],
        ),
        doc.table(CHECK_COLUMNS, checks.map(rowOf)),
        ...certificate.findings(lettering),
        doc.figures(signatureOf(particulars, lettering)),
      ],
    },
    lettering,
  );
}

function signatureOf({ signature }: Particulars, lettering: Lettering): doc.Figure {
  const [width, height] = [SIGNATURE_ASPECT * SIGNATURE_HEIGHT_PT, SIGNATURE_HEIGHT_PT];
  const drawing = new Drawing(1.5 * width, height + 1, lettering);
  for (const stroke of signature) {
    const dots = stroke.map(({ x, y }): Dot => [x * width, y * height]);
    drawing.line(dots, { stroke: doc.COLOURS.accent, width: 1 });
  }
  const rule: Dot[] = [0, drawing.width].map((x) => [x, height]);
  drawing.line(rule, { stroke: doc.COLOURS.ink });
  return drawing.figure(
    signature.length > 0
      ? "The technician's signature"
      : "The technician's signature, and the date",
  );
}

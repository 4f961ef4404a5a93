import type { Calibration, OpenBench } from '../contract/bench';
import type { ConicForm } from '../contract/certificate';
import type { MountEstimate, SensorMount } from '../contract/conic';
import { MIN_MARKS, rmsErrorRad, visibleBand, yawOf } from '../derived/conic-sensor';
import { mountCurves, type MountCurve } from '../derived/mount-curves';
import { degrees } from '../geometry/plane';
import * as doc from '../report/document';
import { Drawing, type Dot } from '../report/figures/drawing';
import type { Lettering } from '../report/lettering';
import { renderCertificate } from './certificate';
import type { Check } from './checks';

export interface ConicCertificateOrder extends Pick<OpenBench, 'run' | 'marks'> {
  readonly calibration: Calibration;
  readonly form: ConicForm;
}

/** More names than this would not leave it one page. */
const LIGHTS_NAMED = 3;
const PLOT_PT = { width: (doc.TEXT_WIDTH_PT - 2 * doc.FIGURE_GAP_PT) / 3, height: 90, left: 30 };

const angle = (rad: number, digits = 2): string => `${degrees(rad).toFixed(digits)}°`;
const length = (metres: number, digits = 1): string => `${(1000 * metres).toFixed(digits)} mm`;

/** A job. */
export function conicCertificate(order: ConicCertificateOrder): Promise<Uint8Array> {
  const { calibration, run, form } = order;
  return renderCertificate({
    title: 'Conic sensor calibration certificate',
    particulars: form,
    calibratedAt: calibration.savedAt,
    isSimulated: calibration.isSimulated,
    checks: checksOf(order),
    findings: (lettering) => [
      mountTable(calibration.mount),
      doc.figures(...mountCurves(run?.history ?? []).map((curve) => plotOf(curve, lettering))),
      doc.fields(...sensorFields(calibration), ...driveFields(run?.estimate)),
      doc.aside(
        'Lengths are only as true as the wheel diameter given, which a drive cannot check. ' +
          'Calibrate again after moving the mirror, the camera or the mount.',
      ),
    ],
  });
}

function checksOf({ calibration: { mount }, marks, form }: ConicCertificateOrder): Check[] {
  const { positionM, yawRad, precisionRad } = form.tolerances;
  const isChecked = marks.length >= MIN_MARKS;
  const worstRad = Math.max(...marks.map(({ errorRad }) => Math.abs(errorRad)));
  const inDegrees = (rad: number, more: number): string => angle(rad, 2 + more);
  return [
    {
      name: 'Where it stands, two sigma',
      value: 2 * mount.positionSigmaM,
      limit: positionM,
      bound: 'at most',
      text: (metres, more) => length(metres, 1 + more),
    },
    {
      name: 'Its axis, two sigma',
      value: 2 * mount.yawSigmaRad,
      limit: yawRad,
      bound: 'at most',
      text: inDegrees,
    },
    {
      name: isChecked
        ? `Bearings at ${marks.length} known angles, RMS (${angle(worstRad)} at worst)`
        : `Bearings at ${MIN_MARKS} or more known angles, RMS`,
      value: isChecked ? rmsErrorRad(marks) : undefined,
      limit: precisionRad,
      bound: 'at most',
      text: inDegrees,
    },
  ];
}

function mountTable(mount: SensorMount): doc.Block {
  const columns = ['Mount', 'Value', 'Two sigma'].map((title, i) => ({
    title,
    width: i === 0 ? 3 : 1,
    isNumeric: i > 0,
  }));
  return doc.table(columns, [
    [
      'phi: where it stands, anticlockwise from the heading',
      angle(mount.phiRad),
      angle(2 * mount.phiSigmaRad),
    ],
    ['rho: how far from the middle of the axle', length(mount.rhoM), length(2 * mount.rhoSigmaM)],
    ['theta: its axis, from that direction', angle(mount.thetaRad), angle(2 * mount.thetaSigmaRad)],
    ['phi + theta: its axis, from the heading', angle(yawOf(mount)), angle(2 * mount.yawSigmaRad)],
  ]);
}

function sensorFields(calibration: Calibration): doc.Field[] {
  const { coneRad, viewRad, mirror, isMirrored, lights, wheels } = calibration;
  const { lowRad, highRad } = visibleBand(coneRad, viewRad);
  const [x, y, radius] = [mirror.xPx, mirror.yPx, mirror.radiusPx].map((px) => px.toFixed(1));
  const names = lights.slice(0, LIGHTS_NAMED).map(({ name }) => name.replace(/\s+/g, ' '));
  const more = lights.length > names.length ? `, and ${lights.length - names.length} more` : '';
  return [
    [
      'Optics',
      `Cone ${angle(coneRad, 0)}, camera ${angle(viewRad, 0)}: elevations from ${angle(lowRad, 0)} to ${angle(highRad, 0)}`,
    ],
    [
      'Mirror',
      `Centre ${x}, ${y} and radius ${radius} px in ${mirror.width} × ${mirror.height}; ${isMirrored ? 'mirrored' : 'not mirrored'}`,
    ],
    ['Lights', names.join(', ') + more],
    [
      'Wheels',
      `${length(wheels.diameterM)} across, ${length(wheels.wheelbaseM)} apart, ${wheels.countsPerTurn} counts a turn`,
    ],
  ];
}

function driveFields(estimate: MountEstimate | null | undefined): doc.Field[] {
  if (!estimate?.quality) return [];
  const { distanceM, bearings, quality } = estimate;
  return [
    [
      'Drive',
      `${distanceM.toFixed(1)} m, with ${bearings} bearings, of which ${quality.rejected} were rejected`,
    ],
    [
      'Found on the way',
      `Bearing noise ${angle(quality.bearingSigmaRad)}, wheelbase ${length(quality.wheelbaseM)}, camera lag ${Math.round(1000 * quality.lagS)} ms`,
    ],
  ];
}

function plotOf({ name, unit, digits, points }: MountCurve, lettering: Lettering): doc.Figure {
  const { width, height, left } = PLOT_PT;
  const drawing = new Drawing(width, height + 18, lettering);
  const endM = Math.ceil(Math.max(1, ...points.map(({ x }) => x)));
  const least = Math.min(...points.map(({ value, sigma }) => value - 2 * sigma));
  const most = Math.max(...points.map(({ value, sigma }) => value + 2 * sigma));
  const line = (sigmas: number): Dot[] =>
    points.map(({ x, value, sigma }) => [
      left + ((width - left - 1) * x) / endM,
      4 + (height * (most - value - sigmas * sigma)) / (most - least),
    ]);
  drawing.line(
    [...line(2), ...line(-2).reverse()],
    { fill: doc.COLOURS.accent, opacity: 0.2 },
    true,
  );
  drawing.line(line(0), { stroke: doc.COLOURS.accent, width: 0.9 });
  drawing.box({ x: left, y: 4, width: width - left - 1, height }, { stroke: doc.COLOURS.muted });
  drawing.label(most.toFixed(digits - 1), [left - 3, 6], 'end');
  drawing.label(least.toFixed(digits - 1), [left - 3, height + 2], 'end');
  drawing.label('0', [left, height + 12], 'middle');
  drawing.label(`${endM} m`, [width - 1, height + 12], 'end');
  return drawing.figure(`${name} (${unit}) with two sigma`);
}

import { denormalise, parseString, toPolylines, type Entity } from 'dxf';
import type { DrawingUnit, DrawnElevation, DrawnLine, DrawnPoint } from '../contract/drawing';
import { uprightSpan } from '../derived/site-import';

/** By the codes of $INSUNITS. */
const UNITS: Partial<Record<number, DrawingUnit>> = {
  1: 'in',
  2: 'ft',
  4: 'mm',
  5: 'cm',
  6: 'm',
  21: 'US survey ft',
};
/** A joint's label is within this share of its length from one of its ends. */
const LABEL_REACH = 0.25;
/** Such as J3, CJ-12, Joint B or 3/4, and not a level, a chainage or a note. */
const JOINT_NAME = /^(\p{L}[\p{L}.]*[ -]?)?(\d{1,3}\p{L}?|\p{Lu})(\s*\/\s*\w{1,3})?$/u;
const LEVEL = /^(EL|RL|ELEV|STA|CH)\b|^(EL|RL)\d/i;

interface Label {
  readonly text: string;
  readonly at: DrawnPoint;
}

const isInModel = ({ paperSpace, visible }: Entity): boolean => !paperSpace && visible !== false;

export function isDxf(text: string): boolean {
  return /^\s*0\s*[\r\n]+\s*SECTION\s*$/m.test(text.slice(0, 20_000));
}

/** The lines of model space by layer, with blocks expanded and curves cut into chords. */
export function readDxf(text: string): DrawnElevation {
  if (!/^\s*EOF\b/m.test(text.slice(-2000))) throw new Error('it is cut short');
  const whole = parseString(text.trimStart().replace(/^[ \t]+|[ \t]+$/gm, ''));
  const parsed = { ...whole, entities: whole.entities.filter(isInModel) };
  const entities = denormalise(parsed);
  const bare = entities.find(
    ({ type, controlPoints }) => type === 'SPLINE' && !controlPoints?.length,
  );
  if (bare)
    throw new Error(
      `a spline on layer ${bare.layer ?? '0'} has no control points. Convert it to a polyline`,
    );

  const lines = toPolylines(parsed)
    .polylines.map(({ vertices }, i) => ({ points: vertices, entity: entities[i] }))
    .filter(({ points, entity }) => points.length > 1 && isInModel(entity));
  if (lines.some(({ points }) => !points.flat().every(Number.isFinite)))
    throw new Error('one of its coordinates is not a number');

  const names = namesOf(lines, entities.flatMap(labelOf));
  const layers = new Map<string, DrawnLine[]>();
  for (const line of lines) {
    const layer = plainText(line.entity.layer ?? '0');
    if (!layers.has(layer)) layers.set(layer, []);
    layers.get(layer)?.push({ points: line.points, name: names.get(line) });
  }
  return {
    unit: UNITS[parsed.header.insUnits ?? 0],
    layers: [...layers].map(([name, drawn]) => ({ name, lines: drawn })),
  };
}

function labelOf({ type, string = '', x, y, transforms = [] }: Entity): Label[] {
  if (!['TEXT', 'MTEXT'].includes(type) || x === undefined || y === undefined) return [];
  const text = plainText(string);
  const isName = transforms.length === 0 && JOINT_NAME.test(text) && !LEVEL.test(text);
  return isName ? [{ text, at: [x, y] }] : [];
}

/** Without MTEXT's formatting, and with the letters that older files spell as \U+00E9. */
function plainText(text: string): string {
  return text
    .replace(/\\U\+([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\\[ACFfHQTWcp][^;]*;|\\[LlOoKk]|[{}]/g, '')
    .replace(/\\[P~]/g, ' ')
    .trim();
}

/** Each label goes to the upright line with the nearest end, and a line keeps its nearest label. */
function namesOf(lines: readonly DrawnLine[], labels: readonly Label[]): Map<DrawnLine, string> {
  const uprights = lines.flatMap((line) => {
    const span = uprightSpan(line.points);
    return span ? [{ line, ...span }] : [];
  });
  const claims = labels.flatMap(({ text, at: [atX, atY] }) => {
    const near = uprights
      .map(({ line, x, low, high }) => {
        const gap = Math.hypot(atX - x, Math.min(Math.abs(atY - low), Math.abs(atY - high)));
        return { line, text, gap, isNear: gap <= LABEL_REACH * (high - low) };
      })
      .filter(({ isNear }) => isNear);
    return near.sort((a, b) => a.gap - b.gap).slice(0, 1);
  });
  return new Map(claims.sort((a, b) => b.gap - a.gap).map(({ line, text }) => [line, text]));
}

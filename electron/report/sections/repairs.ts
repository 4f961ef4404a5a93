import { labelOf, type Finding } from '../../contract/finding';
import { amountText } from '../../derived/size-text';
import { aside, heading, table, type Block } from '../document';
import type { Evidence } from '../evidence';
import { typeOf } from '../finding-sheet';
import { counted, sentences } from '../notation';
import { quantitiesOf, REPAIRED, sum } from '../quantities';
import { mostUrgentFirst } from '../ranking';
import { gradeColumn } from './findings';

export function repairs(evidence: Evidence): Block[] {
  if (evidence.findings.length === 0) return [];
  const urgent = mostUrgentFirst(evidence);
  const others = evidence.findings.length - urgent.length;
  return [
    ...(urgent.length > 0 ? [actionsTable(evidence, urgent)] : []),
    ...(others > 0 ? [aside(`No action is stated for ${counted(others, 'finding')}.`)] : []),
    heading('Quantities by type', 2),
    ...quantities(evidence),
  ];
}

export function actionsTable(evidence: Evidence, findings: readonly Finding[]): Block {
  return table(
    [
      { title: 'Priority', width: 52 },
      { title: 'No.', width: 32 },
      { title: 'Type', width: 84 },
      gradeColumn(evidence, 56),
      { title: 'Recommended action', width: 260 },
    ],
    findings.map((finding) => {
      const { priority = '', type, grade, action = '' } = finding;
      return [priority, labelOf(finding), type, grade, action];
    }),
  );
}

function quantities({ findings, notation }: Evidence): Block[] {
  const byType = new Map<string, Finding[]>();
  for (const finding of findings) {
    const key = typeOf(finding).toLowerCase();
    byType.set(key, [...(byType.get(key) ?? []), finding]);
  }
  const groups = [...byType.values()].sort((a, b) => b.length - a.length);
  const each = groups.map((group) => group.map(quantitiesOf));
  const columns = REPAIRED.map((kind) => {
    const amounts = each.map((group) => group.flatMap((one) => one[kind] ?? []));
    const totals = amounts.map(sum);
    // One unit for a column, so that its rows can be added.
    const typical = sum(totals)?.value;
    return totals.map((total, i) => {
      const part = amounts[i].length < groups[i].length ? `\nfor ${amounts[i].length} of them` : '';
      return total ? amountText(total, kind, notation.units, typical) + part : '';
    });
  });
  const rows = groups.map((group, i) => [
    typeOf(group[0]),
    String(group.length),
    ...columns.map((cells) => cells[i]),
  ]);
  const numeric = ['Length', 'Area', 'Volume'].map((title) => ({
    title,
    width: 20,
    isNumeric: true,
  }));
  return [
    table(
      [{ title: 'Type', width: 30 }, { title: 'Findings', width: 10, isNumeric: true }, ...numeric],
      rows,
    ),
    aside(
      sentences(
        'These are sums of what was drawn on the stills, with nothing added for cutting back to sound concrete or for what was not seen.',
        findings.some(({ lossDepthM }) => lossDepthM !== undefined) &&
          'A volume is an area times its stated depth of loss, and its error bar leaves out the error of that depth.',
      ),
    ),
  ];
}

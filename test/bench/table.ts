import { cpus } from 'node:os';

/**
 * Each `*.rows.ts` here exports `rows()`, which gives `{ name, ours, unit, peer, peerName, wanted }`.
 * `ours` and `peer` are costs in the same unit, so that their ratio is how many times better ours is.
 */
const benchmarks = import.meta.glob('./*.rows.ts');
const filters = process.argv.slice(2);
const figure = (value) => (value === undefined ? '' : String(Number(value.toPrecision(3))));

const table = [['', 'Forebay', 'Peer', '', 'Ratio', 'Wanted']];
for (const [file, load] of Object.entries(benchmarks)) {
  if (filters.length > 0 && !filters.some((filter) => file.includes(filter))) continue;
  console.error(`Measuring ${file.slice(2, -'.rows.ts'.length)}`);
  for (const { name, ours, unit, peer, peerName = '', wanted } of await (await load()).rows()) {
    const ratio = peer === undefined ? undefined : peer / ours;
    const verdict =
      wanted === undefined ? '' : `${wanted} ${ratio >= wanted ? 'holds' : 'NOT MET'}`;
    const peerText = peer === undefined ? '' : `${figure(peer)} ${unit}`;
    table.push([name, `${figure(ours)} ${unit}`, peerText, peerName, figure(ratio), verdict]);
  }
}

const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const row of table)
  console.log(
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );

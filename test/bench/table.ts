import { cpus } from 'node:os';
import { finish } from './lifetime';

/**
 * Each file here exports `rows()`, which gives `{ name, ours, unit, peer, peerName, wanted }`.
 * `ours` and `peer` are costs in the same unit, so that their ratio is how many times better ours is.
 * Those called `*.long.ts` take many minutes, and run only when named, or with `--long`.
 */
const benchmarks = import.meta.glob(['./*.rows.ts', './*.long.ts']);
const asked = process.argv.slice(2);
const figure = (value) => (value === undefined ? '' : String(Number(value.toPrecision(3))));

const table = [['', 'Forebay', 'Peer', '', 'Ratio', 'Wanted']];
for (const [file, load] of Object.entries(benchmarks)) {
  const [topic, length] = file.slice(2).split('.');
  const isUsual = asked.length === 0 && length === 'rows';
  if (!isUsual && !asked.includes(topic) && !asked.includes('--long')) continue;
  console.error(`Measuring ${topic}`);
  const rows = await load()
    .then((benchmark) => benchmark.rows())
    .finally(finish);
  for (const { name, ours, unit, peer, peerName = '', wanted } of rows) {
    const ratio = peer === undefined ? undefined : ours === peer ? 1 : peer / ours;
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

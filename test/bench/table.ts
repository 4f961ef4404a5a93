import { fork } from 'node:child_process';
import { once } from 'node:events';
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

function cellsOf({ name, ours, unit, peer, peerName = '', wanted }) {
  if (peer === undefined) return [name, `${figure(ours)} ${unit}`, '', '', '', ''];
  const ratio = ours === peer ? 1 : peer / ours;
  const verdict = wanted === undefined ? '' : `${wanted} ${ratio >= wanted ? 'holds' : 'NOT MET'}`;
  return [
    name,
    `${figure(ours)} ${unit}`,
    `${figure(peer)} ${unit}`,
    peerName,
    figure(ratio),
    verdict,
  ];
}

/** In a process of its own, so that no benchmark runs on code that was compiled for another's data. */
async function measure(file) {
  const child = fork(process.argv[1], [file]);
  let rows;
  child.on('message', (message) => (rows = message));
  await once(child, 'close');
  if (!rows) process.exitCode = 1;
  return rows?.map(cellsOf) ?? [[`${file} FAILED`]];
}

async function printTable() {
  const table = [['', 'Forebay', 'Peer', '', 'Ratio', 'Wanted']];
  for (const file of Object.keys(benchmarks)) {
    const [topic, length] = file.slice(2).split('.');
    const isUsual = asked.length === 0 && length === 'rows';
    if (!isUsual && !asked.includes(topic) && !asked.includes('--long')) continue;
    console.error(`Measuring ${topic}`);
    table.push(...(await measure(file)));
  }

  const widths = table[0].map((_, i) => Math.max(...table.map((row) => row[i]?.length ?? 0)));
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  for (const row of table)
    console.log(
      row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join('  ')
        .trimEnd(),
    );
}

if (process.send) {
  const rows = await benchmarks[asked[0]]()
    .then((benchmark) => benchmark.rows())
    .finally(finish);
  process.send(rows, () => process.exit());
} else await printTable();

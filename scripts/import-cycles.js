import { readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import typescript from 'typescript';

const ENDINGS = ['', '.ts', `${sep}index.ts`];
const VUE_SCRIPT = /<script\b[^>]*>([^]*?)<\/script>/g;

/** @type {Map<string, { modifiedMs: number, imports: string[] }>} */
const known = new Map();

/** @type {(path: string) => import('node:fs').Stats | undefined} */
const statOf = (path) => statSync(path, { throwIfNoEntry: false });

/**
 * @param {string} from
 * @param {string} specifier
 * @returns {string | undefined} the project's file that it names, if it names one
 */
function fileOf(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const stem = resolve(dirname(from), specifier);
  return ENDINGS.map((ending) => stem + ending).find((path) => statOf(path)?.isFile());
}

/**
 * Scans a file without parsing it, and only again once it has changed, as it will in an editor.
 * @param {string} path
 */
function importsOf(path) {
  const modifiedMs = statOf(path)?.mtimeMs;
  if (modifiedMs === undefined || !/\.(ts|vue)$/.test(path)) return [];
  const cached = known.get(path);
  if (cached?.modifiedMs === modifiedMs) return cached.imports;

  const text = readFileSync(path, 'utf8');
  const script = path.endsWith('.vue')
    ? [...text.matchAll(VUE_SCRIPT)].map(([, code]) => code).join('\n')
    : text;
  const imports = typescript
    .preProcessFile(script)
    .importedFiles.flatMap(({ fileName }) => fileOf(path, fileName) ?? []);
  known.set(path, { modifiedMs, imports });
  return imports;
}

/**
 * The shortest chain of imports between two files, with both its ends.
 * @param {string} start
 * @param {string} end
 * @param {Set<string>} deadEnds files known not to lead to `end`, which a failed search adds to
 * @returns {string[] | undefined}
 */
function chainBetween(start, end, deadEnds) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === end) return chain;
    if (deadEnds.has(file)) continue;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  for (const file of chains.keys()) deadEnds.add(file);
  return undefined;
}

/**
 * Imports of types and lazy imports count too: they tie files together for a reader just as much.
 * @type {import('eslint').Rule.RuleModule}
 */
export const importCycles = {
  meta: { type: 'problem', docs: { description: 'No file imports itself, by any way round' } },
  create(context) {
    const { filename, cwd } = context;
    /** @type {Set<string>} */
    const deadEnds = new Set();
    /** @param {{ source?: import('estree').Node | null }} node */
    function check({ source }) {
      if (source?.type !== 'Literal') return;
      const target = fileOf(filename, String(source.value));
      const chain = target && chainBetween(target, filename, deadEnds);
      if (!chain) return;
      const names = [filename, ...chain].map((file) => relative(cwd, file).split(sep).join('/'));
      context.report({ node: source, message: `Import cycle: ${names.join(' > ')}.` });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

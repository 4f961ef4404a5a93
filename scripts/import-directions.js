import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { ROOT } from './prepare.js';

/** What is pure may use these parts of native-bridge, which touch no device. */
const PLAIN = [
  'native-bridge/angles',
  'native-bridge/readings',
  'native-bridge/dvl/argonaut/columns',
  'native-bridge/video/packet',
  'native-bridge/video/frame',
  'native-bridge/sonar/scan-settings',
];
const SHARED = ['electron/contract', 'electron/geometry'];

/**
 * What each folder may import from the project, besides itself; the first that fits applies.
 * A folder that is `pure` may not use Node either, and so has no file, clock or device.
 */
const LAYERS = [
  { folder: 'native-bridge', may: [] },
  { folder: 'renderer', may: [...SHARED, 'electron/derived'], pure: true },
  { folder: 'electron/contract', may: [...PLAIN, 'electron/geometry'], pure: true },
  { folder: 'electron/geometry', may: [...PLAIN, 'electron/contract'], pure: true },
  { folder: 'electron/derived', may: [...PLAIN, ...SHARED], pure: true },
  { folder: 'electron/imaging', may: [...PLAIN, ...SHARED], pure: true },
  { folder: 'electron/preload', may: ['electron/contract'], pure: true },
  {
    folder: 'electron/navigation',
    may: [...PLAIN, ...SHARED, 'electron/trackers/estimation'],
    pure: true,
  },
  {
    folder: 'electron/trackers',
    may: [...PLAIN, ...SHARED, 'electron/imaging', 'electron/navigation'],
    pure: true,
  },
  { folder: 'electron/main', may: ['electron', 'native-bridge'] },
  { folder: 'electron/cli', may: ['electron', 'native-bridge', 'package.json'] },
  { folder: 'electron', may: ['native-bridge'] },
];
const SHELL = ['electron/main', 'electron/preload'];
const HOSTS = [...SHELL, 'electron/cli'];

/** @type {(path: string, folders: string[]) => boolean} */
const isIn = (path, folders) => folders.some((folder) => `${path}/`.startsWith(`${folder}/`));
/** @type {(path: string) => string} */
const inProject = (path) => relative(ROOT, path).split(sep).join('/');

/**
 * @param {string} filename
 * @param {string} specifier
 * @returns {string | undefined} why the file may not import that
 */
function objection(filename, specifier) {
  const from = inProject(filename);
  const layer = LAYERS.find(({ folder }) => isIn(from, [folder]));
  if (!layer) return undefined;
  if (specifier === 'electron') {
    return isIn(from, SHELL) ? undefined : `Only ${SHELL.join(' and ')} may import electron.`;
  }
  if (isBuiltin(specifier)) return layer.pure ? `${layer.folder} may not use Node.` : undefined;
  if (!specifier.startsWith('.')) return undefined;

  const to = inProject(resolve(dirname(filename), specifier));
  const isOtherHost = HOSTS.some((host) => isIn(to, [host]) && !isIn(from, [host]));
  const isAllowed = isIn(to, [layer.folder, ...layer.may]) && !isOtherHost;
  return isAllowed ? undefined : `${from} may not import ${to}.`;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importDirections = {
  meta: { type: 'problem', docs: { description: 'Data goes one way, and so do imports' } },
  create(context) {
    /** @param {{ source?: import('estree').Node | null }} node */
    function check({ source }) {
      if (source?.type !== 'Literal') return;
      const message = objection(context.filename, String(source.value));
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

/** A calibration's entries by name. A matrix is its values, row by row; a scalar is one value. */
export type Entries = Map<string, readonly unknown[]>;

/**
 * The entries of a file that OpenCV's FileStorage wrote as YAML, or that ROS or PyYAML wrote with
 * the same names. OpenCV's dialect is not valid YAML, and a calibration needs only its top level.
 */
export function yamlEntries(text: string): Entries {
  const blocks = text.replace(/(^|\s)#.*$/gm, '').split(/^(?=["']?[a-z_])/im);
  const entries: Entries = new Map();
  for (const block of blocks) {
    const match = /^["']?(\w[\w -]*)["']?\s*:([^]*)$/.exec(block);
    if (!match) continue;
    const [, name, body] = match;
    const values = body.replace(/^[^]*\bdata\s*:/, '').replace(/\][^\]]*$/, '');
    entries.set(name, wordsOf(values.replace(/[[\],]|-\s|^\.\.\.$/gm, ' ')));
  }
  return entries;
}

export function xmlEntries(text: string): Entries {
  const inner = /<opencv_storage>([^]*)<\/opencv_storage>/.exec(text)?.[1];
  if (inner === undefined) throw new Error('it is XML, but has no whole <opencv_storage> element');
  const elements = inner.replace(/<!--[^]*?-->/g, '').matchAll(/<([\w-]+)[^>]*>([^]*?)<\/\1>/g);
  return new Map(
    [...elements].map(([, name, body]) => [name, wordsOf(/<data>([^<]*)/.exec(body)?.[1] ?? body)]),
  );
}

export function jsonEntries(object: object): Entries {
  const valuesOf = (value: unknown): unknown[] =>
    typeof value === 'object' && value !== null && 'data' in value
      ? valuesOf(value.data)
      : [value].flat(3);
  const given = Object.entries(object).filter(([, value]) => value !== null);
  return new Map(given.map(([name, value]) => [name, valuesOf(value)]));
}

/** As JSON, but with the comments, the last commas and the bare points ("1.") that OpenCV writes. */
export function parseLooseJson(text: string): unknown {
  const strict = text.replace(
    /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\/|,(?=\s*[\]}])|(?<=\d)\.(?!\d)/g,
    (loose, string?: string) => string ?? (loose === '.' ? '.0' : loose.replace(/./g, ' ')),
  );
  try {
    return JSON.parse(strict);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const place = position && `line ${strict.slice(0, Number(position)).split('\n').length}: `;
    throw new Error(`${place ?? ''}it is not valid JSON (${message.replace(/\s+/g, ' ')})`, {
      cause: error,
    });
  }
}

function wordsOf(text: string): string[] {
  return text.replace(/["']/g, '').split(/\s+/).filter(Boolean);
}

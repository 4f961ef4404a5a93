import { expect, test } from 'vitest';
import { SAMPLE_CHANNELS } from '../../../electron/recording/sample-schemas';
import { jsonSchemaOf } from '../../../electron/recording/viewer-schema';

const schemaOf = (kind) => JSON.parse(JSON.stringify(jsonSchemaOf(SAMPLE_CHANNELS[kind][1])));

/** The paths at which Lichtblick's parser would throw, by the rules in its source. */
function refusals({ type, oneOf, properties, items }, path) {
  if (oneOf) return [path];
  if (type === 'array') return items.type === 'array' ? [path] : refusals(items, `${path}[]`);
  if (type !== 'object') return ['boolean', 'string', 'number'].includes(type) ? [] : [path];
  return Object.entries(properties).flatMap(([name, field]) => refusals(field, `${path}.${name}`));
}

test.each(Object.keys(SAMPLE_CHANNELS))('a viewer can read the schema of /%s', (kind) => {
  const schema = schemaOf(kind);
  expect(schema.properties.timeS).toEqual({ type: 'number' });
  expect(refusals(schema, kind)).toEqual([]);
});

test('a union keeps the fields of every branch, a tuple is an array, and bytes stay bytes', () => {
  const { devices } = schemaOf('settings').properties.profile.properties;
  expect(devices.items.properties.link.properties).toMatchObject({
    baud: { type: 'number' },
    url: { type: 'string' },
  });
  expect(Object.values(schemaOf('marker').properties)).toContainEqual({
    type: 'array',
    items: { type: 'number' },
  });
  expect(schemaOf('sonar').properties.bins).toEqual({ type: 'string', contentEncoding: 'base64' });
});

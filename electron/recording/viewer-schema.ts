import { z } from 'zod';

type Source = z.core.JSONSchema.BaseSchema;

/** The part of JSON Schema that Lichtblick and Foxglove read. Anything more, they refuse whole. */
export type ViewerSchema =
  | { readonly type: 'boolean' | 'number' }
  | { readonly type: 'string'; readonly contentEncoding?: string }
  | { readonly type: 'array'; readonly items: ViewerSchema }
  | { readonly type: 'object'; readonly properties: Record<string, ViewerSchema> };

/**
 * A union becomes one object with the fields of every branch, and a tuple becomes an array. A field
 * that a viewer cannot describe, such as a matrix, is left out of the schema but not the messages.
 */
export function jsonSchemaOf(schema: z.ZodType): ViewerSchema | undefined {
  return merged([z.toJSONSchema(schema, { io: 'input', target: 'draft-7' })]);
}

/** One schema for a value that may be any of these. */
function merged(sources: readonly unknown[]): ViewerSchema | undefined {
  const branches = sources.flatMap(branchesOf);
  const types = new Set(
    branches.flatMap(({ type = [] }) => type).map((type) => (type === 'integer' ? 'number' : type)),
  );
  types.delete('null');
  const [type] = types;
  if (types.size !== 1) return undefined;
  switch (type) {
    case 'boolean':
    case 'number':
      return { type };
    case 'string':
      return { type, contentEncoding: branches[0].contentEncoding };
    case 'array': {
      const items = merged(branches.flatMap((branch): unknown => branch.items));
      return items && items.type !== 'array' ? { type, items } : undefined;
    }
    default: {
      const fields = branches.map(({ properties = {} }) => properties);
      const properties = [...new Set(fields.flatMap(Object.keys))].flatMap((name) => {
        const field = merged(fields.map((each) => each[name]));
        return field ? [[name, field] as const] : [];
      });
      return { type: 'object', properties: Object.fromEntries(properties) };
    }
  }
}

function branchesOf(source: unknown): Source[] {
  if (typeof source !== 'object' || source === null) return [];
  const { allOf = [], anyOf = [], oneOf = [] } = source as Source;
  return [source as Source, ...[...allOf, ...anyOf, ...oneOf].flatMap(branchesOf)];
}

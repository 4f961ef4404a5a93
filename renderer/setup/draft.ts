import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';

/** Through JSON, because a reactive object cannot be cloned or sent. */
export const copyOf = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export interface Draft<Value> {
  readonly draft: Ref<Value>;
  readonly isEdited: ComputedRef<boolean>;
  readonly revert: () => void;
}

/**
 * A copy of part of the topside's state, to edit. Made outside a component, it outlives the page.
 * When that part changes, the draft follows wherever it was not edited. Each `owner`, such as an
 * inspection, has a draft of its own.
 */
export function draftOf<Value>(source: () => Value, owner: () => string = () => ''): Draft<Value> {
  const draft = ref(copyOf(source())) as Ref<Value>;
  const setAside = new Map<string, { base: Value; edited: Value }>();
  watch(
    () => ({ name: owner(), base: copyOf(source()) }),
    (now, before) => {
      if (now.name === before.name && isSame(now.base, before.base)) return;
      setAside.set(before.name, { base: before.base, edited: copyOf(draft.value) });
      const { base, edited } = setAside.get(now.name) ?? { base: now.base, edited: now.base };
      draft.value = copyOf(merged(base, edited, now.base)) as Value;
    },
  );
  return {
    draft,
    revert: () => (draft.value = copyOf(source())),
    isEdited: computed(() => !isSame(draft.value, source())),
  };
}

type Fields = Record<string, unknown>;

const hasFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const keysOf = (...all: Fields[]): string[] => [...new Set(all.flatMap(Object.keys))];

function isSame(a: unknown, b: unknown): boolean {
  if (!hasFields(a) || !hasFields(b)) return a === b;
  return keysOf(a, b).every((key) => isSame(a[key], b[key]));
}

/** A list that was edited is kept whole, since its items may have moved. */
function merged(base: unknown, edited: unknown, now: unknown): unknown {
  if (isSame(edited, base)) return now;
  if (!hasFields(base) || !hasFields(edited) || !hasFields(now) || Array.isArray(now))
    return edited;
  return Object.fromEntries(
    keysOf(edited, now).map((key) => [key, merged(base[key], edited[key], now[key])]),
  );
}

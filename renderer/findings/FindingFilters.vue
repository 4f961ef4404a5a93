<script setup lang="ts">
import { computed } from 'vue';
import ChoiceField from '../shell/ChoiceField.vue';
import TextField from '../shell/TextField.vue';
import { ORDER_NAMES, type Filter, type Order, type Row } from './listing';
import { grades } from './selection';

const { rows } = defineProps<{ rows: readonly Row[] }>();
const filter = defineModel<Filter>('filter', { required: true });
const order = defineModel<Order>('order', { required: true });

interface Menu {
  readonly key: Exclude<keyof Filter, 'text'>;
  readonly label: string;
  readonly choices: readonly (readonly [string | null, string])[];
}

const ORDERS = ORDER_NAMES.map((name) => [name, `By ${name}`] as const);

/** Each offers what the findings have, and what is chosen even if none has it any more. */
const menus = computed(() => {
  const menu = (key: Menu['key'], label: string, all: string, none: string): Menu => {
    const had = rows.map(({ finding, status }) => ({ ...finding, status })[key] ?? null);
    const scale = key === 'grade' ? grades.value.map(({ name }) => name) : [];
    const values = [...new Set([null, ...scale, ...had.sort(), filter.value[key]])];
    return {
      key,
      label,
      choices: values.map((each) => [each, each === '' ? none : (each ?? all)] as const),
    };
  };
  return [
    menu('grade', 'Only this grade', 'All grades', 'not graded'),
    menu('type', 'Only this defect', 'All types', 'no type'),
    menu('status', 'Only this change', 'All changes', ''),
  ].filter(({ choices }) => choices.length > 1);
});
</script>

<template>
  <div class="fields" role="search">
    <TextField
      v-model="filter.text"
      :class="{ whole: menus.length > 2 }"
      label="Search"
      placeholder="Search"
      is-bare
    />
    <ChoiceField v-model="order" label="Sort by" is-bare :choices="ORDERS" />
    <ChoiceField
      v-for="{ key, label, choices } in menus"
      :key
      v-model="filter[key]"
      is-bare
      :label
      :choices
    />
  </div>
</template>

<style scoped>
.fields {
  --columns: 2;
  --column: 0px;

  gap: 0.3rem;
  padding: 0.3rem 0.5rem 0.45rem;
  border-bottom: 1px solid var(--line);
  font-size: 0.9rem;
}
</style>

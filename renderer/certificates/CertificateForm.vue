<script setup lang="ts">
import { ref } from 'vue';
import { particularsSchema, type Particulars } from '../../electron/contract/certificate';
import type { Download } from '../../electron/contract/review';
import TextField from '../shell/TextField.vue';
import { showRefusal } from '../topside/connection';
import { save } from '../topside/download';
import SignaturePad from './SignaturePad.vue';

/** The slot is for the tolerances. `example` is of a reference. */
const { make } = defineProps<{
  example: string;
  isReady: boolean;
  make: () => Promise<Download>;
}>();
const form = defineModel<Particulars>({ required: true });

const { serial, technician, reference } = particularsSchema.shape;
const isMaking = ref(false);

/** A mistake must not be folded away. */
function unfold({ currentTarget }: Event): void {
  (currentTarget as HTMLDetailsElement).open = true;
}

function onSubmit(): void {
  isMaking.value = true;
  make()
    .then(save)
    .catch(showRefusal)
    .finally(() => (isMaking.value = false));
}
</script>

<template>
  <form class="fields" aria-label="Certificate" @submit.prevent="onSubmit">
    <h3 class="caption">Certificate</h3>
    <TextField v-model="form.serial" label="Serial number" :schema="serial" />
    <TextField v-model="form.technician" label="Technician" :schema="technician" />
    <TextField
      v-model="form.reference"
      class="whole"
      label="Reference used"
      :placeholder="example"
      :schema="reference"
    />
    <details class="whole" @invalid.capture="unfold">
      <summary>Tolerances</summary>
      <div class="fields"><slot /></div>
    </details>
    <div class="whole row wrapping">
      <SignaturePad v-model="form.signature" />
      <button class="spacer" :disabled="!isReady || isMaking">Certificate</button>
    </div>
  </form>
</template>

<style scoped>
.fields {
  --columns: 2;
  --column: 0;
  row-gap: 0.4rem;
}

.row {
  align-items: end;
}
</style>

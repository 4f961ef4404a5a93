<script setup lang="ts">
import { USUAL_RATINGS } from '../../../electron/contract/report';
import TextField from '../../shell/TextField.vue';
import type { EditedText } from '../report-text';
import ProseField from './ProseField.vue';

const text = defineModel<EditedText>({ required: true });
</script>

<template>
  <div class="stack fill">
    <div class="fields">
      <TextField
        v-model="text.rating"
        class="double"
        label="Rating"
        list="ratings"
        maxlength="500"
      />
    </div>
    <datalist id="ratings">
      <option v-for="rating in USUAL_RATINGS" :key="rating" :value="rating" />
    </datalist>
    <ProseField
      v-model="text.summary"
      label="Summary"
      hint="What the owner should know first. A few sentences stand at the top of the first page."
    />
    <ProseField
      v-model="text.recommendations"
      label="Recommendations"
      hint="What to do, and by when. Each finding's own action is typed under Findings."
    />
  </div>
</template>

<script setup lang="ts">
import IconButton from '../../shell/IconButton.vue';
import type { Place } from './layout';
import type { Panel } from './panels';

defineProps<{ panel: Panel; place: Place }>();
defineEmits<{ enlarge: []; fold: []; full: [] }>();
</script>

<template>
  <div v-show="place !== 'hidden'" class="tile" :class="place" :data-panel="panel.id">
    <h2 v-if="place === 'folded'" class="caption surface">{{ panel.title }}</h2>
    <!-- A camera out of sight still paints the mosaic. Any other panel stops drawing. -->
    <div
      v-if="panel.camera || (place !== 'folded' && place !== 'hidden')"
      v-show="place !== 'folded'"
      class="content fill"
    >
      <slot />
    </div>
    <div class="buttons" :class="{ dark: panel.camera && place !== 'folded' }">
      <template v-if="place === 'open' || place === 'folded'">
        <IconButton
          class="small plain"
          :icon="place === 'open' ? 'up' : 'down'"
          :label="`${place === 'open' ? 'Fold' : 'Unfold'} ${panel.title}`"
          @click="$emit('fold')"
        />
        <IconButton
          class="small plain"
          icon="swap"
          :label="`Enlarge ${panel.title}`"
          @click="$emit('enlarge')"
        />
      </template>
      <IconButton
        class="small plain"
        :icon="place === 'full' ? 'shrink' : 'expand'"
        :label="place === 'full' ? 'Leave full screen' : `${panel.title} in full screen`"
        @click="$emit('full')"
      />
    </div>
  </div>
</template>

<style scoped>
.tile {
  --header-end: 5.7rem;
  position: relative;
}

.main,
.full {
  --header-end: 2.4rem;
}

h2 {
  padding-left: 0.7rem;
  line-height: 2.1rem;
}

.content {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}

.buttons {
  position: absolute;
  z-index: 2;
  top: 0.25rem;
  right: 0.3rem;
  display: flex;
  border-radius: var(--control-radius);
  color: var(--quiet);
}

.main > .buttons.dark,
.full > .buttons.dark {
  top: 0.5rem;
}

.buttons.dark {
  background: #05080cb0;
  color: var(--text);
}
</style>

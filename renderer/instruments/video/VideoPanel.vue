<script setup lang="ts">
import { computed, ref } from 'vue';
import { isConnected, unit } from '../../topside/connection';
import { useInspection } from '../../topside/inspection';
import { useDive } from '../../topside/streams';
import CameraView from './CameraView.vue';
import { hudFigures } from './hud';

const dive = useDive();
const { site } = useInspection();
const chosen = ref<string>();
const main = computed(
  () => dive.value.cameras.find((name) => name === chosen.value) ?? dive.value.cameras[0],
);
const figures = computed(() => hudFigures(dive.value, site.value, unit.value));
</script>

<template>
  <section aria-label="Video">
    <dl>
      <div v-for="{ name, text, doubt } in figures" :key="name" :data-hud="name">
        <dt>
          {{ name }} <span v-if="isConnected">{{ doubt }}</span>
        </dt>
        <dd :class="{ unknown: !text || !isConnected }">
          {{ (isConnected && text) || 'unknown' }}
        </dd>
      </div>
    </dl>
    <div class="views">
      <CameraView
        v-for="name in dive.cameras"
        :key="name"
        :camera="name"
        :class="name === main ? 'fill' : 'inset'"
      >
        <button
          v-if="name !== main"
          class="fill"
          :aria-label="`Enlarge ${name}`"
          @click="chosen = name"
        />
      </CameraView>
    </div>
    <slot :camera="main" />
  </section>
</template>

<style scoped>
/* White on black in either theme, as a monitor would be. */
section {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 0.4rem;
  background: #000000;
  color: #ffffff;
}

dl {
  display: grid;
  grid-template-columns: 3fr 4fr 5fr 5fr 5fr;
  margin: 0.3rem 0.7rem;
  white-space: nowrap;
}

dt {
  color: #b4c0c9;
  font-size: 0.85rem;
}

dd {
  margin: 0;
  font-size: 1.7rem;
  font-weight: 600;
}

.unknown {
  color: #b4c0c9;
  font-weight: 300;
}

.views {
  position: relative;
  display: flex;
  flex-direction: column;
  align-items: end;
  gap: 0.3rem;
}

.inset {
  position: relative;
  z-index: 1;
  width: 28%;
  aspect-ratio: 16 / 9;
  border: 1px solid var(--line);
  background: #000000;
}

button {
  border: none;
  background: none;
}
</style>

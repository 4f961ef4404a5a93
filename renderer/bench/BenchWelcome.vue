<script setup lang="ts">
import { momentText } from '../home/listing';
import { order, state } from '../topside/connection';
import { MOUNT_PARTS } from './mount-drawing';
import MountDrawing from './MountDrawing.vue';
import { step } from './progress';

function start(source: 'live' | 'simulated'): void {
  step.value = 'Geometry';
  order('bench.start', { source });
}
</script>

<template>
  <section class="welcome surface" aria-label="Conic sensor">
    <div class="words">
      <h2 class="headline">Calibrate the conic sensor</h2>
      <p>
        Six steps find the mirror, teach the lights, and work out from a short drive where the
        sensor sits on its robot. You need one coloured light and a few metres of floor.
      </p>
      <dl>
        <template v-for="({ symbol, meaning }, name) in MOUNT_PARTS" :key="name">
          <dt>
            <span class="info">{{ symbol }}</span> {{ name }}
          </dt>
          <dd class="quiet">{{ meaning }}</dd>
        </template>
      </dl>
      <div class="row">
        <button class="primary large" @click="start('live')">Connect the sensor</button>
        <button class="large" @click="start('simulated')">Use a simulated robot</button>
      </div>
      <p class="quiet">
        Connecting opens the camera and encoders of “{{ state.profiles[0].name }}”, and nothing
        else.
      </p>
      <p v-if="state.bench.saved" class="good">
        ● In use: the calibration of
        {{ momentText(Date.parse(state.bench.saved.calibration.savedAt)) }}.
      </p>
    </div>
    <figure>
      <MountDrawing />
      <figcaption class="quiet">From above. Anticlockwise angles are positive.</figcaption>
    </figure>
  </section>
</template>

<style scoped>
.welcome {
  display: grid;
  grid-template-columns: minmax(0, 33rem) minmax(0, 30rem);
  place-content: center;
  align-items: center;
  gap: 4rem;
}

.words {
  display: grid;
  gap: 1.2rem;
  line-height: 1.45;
}

dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 0.3rem 1rem;
  margin: 0;
}

dt {
  font-weight: 650;
}

dt span {
  display: inline-block;
  width: 1rem;
}

dd,
figure {
  margin: 0;
}

figure {
  --symbol: 11px;

  text-align: center;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import type { OpenBench } from '../../../electron/contract/bench';
import type { Light } from '../../../electron/contract/conic';
import TextField from '../../shell/TextField.vue';
import { order } from '../../topside/connection';
import { hueName, swatchOf, teach } from '../lights';
import { lightName } from '../progress';

const { bench } = defineProps<{ bench: OpenBench }>();

const spots = computed(() => bench.sighting?.spots ?? []);
/** The strongest spot of each colour, for those who have no mouse. */
const untaught = computed(() =>
  spots.value
    .filter(({ light }) => light === null)
    .map((spot) => ({ spot, colour: hueName(spot.hueRad) }))
    .filter(({ colour }, i, all) => all.findIndex((other) => other.colour === colour) === i)
    .sort((a, b) => a.colour.localeCompare(b.colour)),
);

const without = ({ name }: Light): Light[] =>
  bench.sensor.lights.filter((light) => light.name !== name);
const isSeen = ({ name }: Light): boolean =>
  bench.sighting?.lights.find((light) => light.name === name)?.status === 'tracking';
</script>

<template>
  <p>
    Click a light in the mirror to teach its colour. The first is the one that the next steps use,
    so it must stand still.
  </p>
  <TextField v-model="lightName" label="Name" maxlength="30" placeholder="by its colour" />
  <button
    v-for="{ spot, colour } in untaught"
    :key="colour"
    @click="teach(spot, spots, bench.sensor.lights)"
  >
    Teach the {{ colour }} light
  </button>
  <h3 class="caption">Taught</h3>
  <p v-if="bench.sensor.lights.length === 0" class="quiet">None yet.</p>
  <div
    v-for="(light, i) in bench.sensor.lights"
    :key="light.name"
    class="row"
    role="group"
    :aria-label="light.name"
  >
    <span class="clipped spacer"
      ><span :style="{ color: swatchOf(light) }">●</span> {{ light.name }}</span
    >
    <span :class="isSeen(light) ? 'good' : 'warning'">{{ isSeen(light) ? 'seen' : 'unseen' }}</span>
    <button
      class="small"
      :disabled="i === 0"
      @click="order('bench.set', { lights: [light, ...without(light)] })"
    >
      Put first
    </button>
    <button class="small" @click="order('bench.set', { lights: without(light) })">Forget</button>
  </div>
</template>

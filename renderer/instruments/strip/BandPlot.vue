<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { colours } from '../../shell/colours';
import { useDrawing, useSize } from '../../shell/drawing';
import { BandChart, type BandChartOptions, type BandPoint } from './band-chart';

const {
  points,
  others = [],
  options,
} = defineProps<{
  others?: readonly BandPoint[];
  title: string;
  points: readonly BandPoint[];
  options: BandChartOptions;
}>();

const area = useTemplateRef<HTMLElement>('area');
const size = useSize(area);
useDrawing(
  area,
  (element) => new BandChart(element, colours.value, options),
  (chart) => {
    chart.show(points, others, size.value, colours.value);
  },
);
</script>

<template>
  <div class="plot" role="img" :aria-label="title">
    <div ref="area" class="fill" />
    <span>{{ title }}</span>
  </div>
</template>

<style scoped>
.plot {
  position: relative;
  overflow: hidden;
}

span {
  position: absolute;
  top: 0.3rem;
  left: 46px;
  padding: 0 0.25rem;
  background: var(--panel);
  font-size: 0.85rem;
}
</style>

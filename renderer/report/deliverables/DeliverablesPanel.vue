<script setup lang="ts">
import { CLIP_REACH_S } from '../../../electron/contract/deliverables';
import ChoiceField from '../../shell/ChoiceField.vue';
import TextField from '../../shell/TextField.vue';
import { state } from '../../topside/connection';
import { choices, isBurntIn, isBusy, make } from './delivering';
import DeliveryStatus from './DeliveryStatus.vue';
import MosaicReminder from './MosaicReminder.vue';
import VideoForm from './VideoForm.vue';

const CAPTIONS = [
  ['subtitles', 'As subtitles'],
  ['burnt in', 'Burnt in'],
] as const;
const DESTINATIONS = [
  ['download', 'As one file'],
  ['folder', 'Into a folder'],
] as const;
</script>

<template>
  <div class="deliverables">
    <div class="stack">
      <div class="fields">
        <ChoiceField
          v-model="choices.captions"
          label="Place and time in video"
          :choices="CAPTIONS"
        />
        <ChoiceField v-model="choices.destination" label="Save" :choices="DESTINATIONS" />
        <TextField
          v-if="choices.destination === 'folder'"
          v-model="choices.parent"
          class="whole"
          label="Folder on the computer that runs Forebay"
          placeholder="Its whole path. A new folder is made in it."
        />
      </div>
      <MosaicReminder />

      <section class="card">
        <h3 class="caption">Client package</h3>
        <p>
          The report and all that is below, with a page that shows the mosaic and each finding in
          any browser, offline.
        </p>
        <p class="row wrapping">
          <label class="field spacer">
            <input v-model="choices.hasDives" type="checkbox" /> With the video of whole dives
          </label>
          <button
            class="primary"
            :disabled="isBusy"
            @click="make({ kind: 'package', hasDives: choices.hasDives, isBurntIn })"
          >
            Make the package
          </button>
        </p>
      </section>

      <section class="card files">
        <h3 class="caption">One by one</h3>
        <button :disabled="isBusy" @click="make({ kind: 'drawing' })">Drawing</button>
        <span class="quiet">DXF over the mosaic, with a layer for each type</span>
        <button :disabled="isBusy" @click="make({ kind: 'model' })">3D model</button>
        <span class="quiet">glTF of the face with its mosaic</span>
        <button :disabled="isBusy" @click="make({ kind: 'track' })">Track</button>
        <span class="quiet">CSV of the vehicle's places in every dive</span>
        <button
          :disabled="isBusy || state.findings.length === 0"
          @click="make({ kind: 'clips', isBurntIn })"
        >
          Clips
        </button>
        <span class="quiet">
          {{
            state.findings.length === 0
              ? 'There are no findings yet'
              : `${2 * CLIP_REACH_S} s of MP4 round each finding`
          }}
        </span>
      </section>

      <VideoForm :key="state.inspection.name" />
    </div>
    <DeliveryStatus />
  </div>
</template>

<style scoped>
.deliverables {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  min-height: 0;
}

.fields {
  --columns: 2;
}

.card .caption {
  margin: 0;
}

.files {
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  column-gap: 0.8rem;
}

.files .caption {
  grid-column: 1 / -1;
}
</style>

<template>
  <div class="holder fill">
    <div class="pair"><slot /></div>
  </div>
</template>

<style scoped>
.holder {
  container-type: size;
}

/* Side by side, or one over the other, whichever shows two wide pictures larger. */
.pair {
  display: flex;
  flex-direction: column;
  gap: 2px;
  height: 100%;
}

.pair > :deep(*) {
  flex: 1 1 0;
  min-width: 0;
  min-height: 0;
}

/* It has a caption as well as a picture. */
.pair > :deep(section) {
  flex-basis: 2.8rem;
}

@container (min-aspect-ratio: 8 / 5) {
  .pair {
    flex-direction: row;
  }
}
</style>

<script setup lang="ts">
import { ref } from 'vue';
import 'resonance-field';
import 'resonance-field/vue';

const speed = ref(0.5);
const paused = ref(false);
const names = ref(['One', 'Two']);
const placed = ref(0);
const route = ref<string | null>(null);
const projects = () => [{ name: 'Atlas', url: '/atlas' }];
const navigate = (url: string | null) => (route.value = url);
</script>

<template>
  <main>
    <resonance-field
      :projects.prop="projects()"
      :speed="speed"
      :paused="paused"
      @node-placed="placed = $event.detail.node.id"
      @node-open.prevent="navigate($event.detail.url)"
    />
    <resonance-field class="tagged" fade-base="30">
      <resonance-project v-for="name in names" :key="name" :name="name" :weight="8" />
    </resonance-field>
    <button id="faster" @click="speed = 1" />
    <button id="toggle" @click="paused = !paused" />
    <button id="change" @click="names = ['Two', 'Three']" />
    <output>{{ `${placed} ${route}` }}</output>
  </main>
</template>

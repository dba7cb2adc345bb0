<script setup lang="ts">
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import 'resonance-field';
import 'resonance-field/vue';
import { PROJECTS } from './projects';
import { route } from './route';

const speed = ref(0.5);
const paused = ref(false);
const names = ref(['One', 'Two']);
const placed = ref(0);
const projects = ref([...PROJECTS]);
const router = useRouter();
</script>

<template>
  <main>
    <resonance-field
      order="listed"
      :projects.prop="projects.map((project) => ({ ...project }))"
      :speed="speed"
      :paused="paused"
      @node-placed="placed = $event.detail.node.id"
      @node-open="route($event, router.push)"
    />
    <resonance-field class="tagged" fade-base="30" autoplace="4">
      <resonance-project v-for="name in names" :key="name" :name="name" :weight="8" />
    </resonance-field>
    <button id="faster" @click="speed = 1" />
    <button id="toggle" @click="paused = !paused" />
    <button id="push" @click="projects.push({ name: 'Pushed' })" />
    <button id="change" @click="names = ['Two', 'Three']" />
    <output>{{ `${placed} ${router.currentRoute.value.path}` }}</output>
  </main>
</template>

<script lang="ts">
  import 'resonance-field';
  import 'resonance-field/svelte';
  import { PROJECTS } from '../../projects';

  let speed = $state(0.5);
  let paused = $state(false);
  let names = $state(['One', 'Two']);
  const projects = $state([...PROJECTS]);
</script>

<main>
  <resonance-field
    order="listed"
    projects={$state.snapshot(projects)}
    speed={speed}
    {paused}
    style="display: block; height: 480px"
  ></resonance-field>
  <resonance-field class="tagged" fade-base={30} style="display: block; height: 480px">
    {#each names as name (name)}
      <resonance-project {name} weight={8}></resonance-project>
    {/each}
  </resonance-field>
  <resonance-field id="linked" style="display: block; height: 300px">
    <resonance-project weight="10" at="50% 50%"><a href="/atlas">Atlas</a></resonance-project>
  </resonance-field>
  <button id="faster" onclick={() => (speed = 1)}>Faster</button>
  <button id="toggle" onclick={() => (paused = !paused)}>Toggle</button>
  <button id="change" onclick={() => (names = ['Two', 'Three'])}>Change</button>
  <button id="push" onclick={() => projects.push({ name: 'Pushed' })}>Push</button>
  <a id="edit" href="/?edit">Edit</a>
</main>

<script lang="ts">
  import 'resonance-field';
  import 'resonance-field/svelte';

  let speed = $state(0.5);
  let paused = $state(false);
  let names = $state(['One', 'Two']);
  let placed = $state(0);
  let route = $state<string | null>(null);
  // A new, equal array whenever the speed changes.
  const projects = $derived(speed ? [{ name: 'Atlas', url: '/atlas' }] : []);
  const navigate = (url: string | null) => (route = url);
</script>

<main>
  <resonance-field
    {projects}
    speed={speed}
    {paused}
    onnode-placed={(event) => (placed = event.detail.node.id)}
    onnode-open={(event) => {
      event.preventDefault();
      navigate(event.detail.url);
    }}
  ></resonance-field>
  <resonance-field class="tagged" fade-base={30}>
    {#each names as name (name)}
      <resonance-project {name} weight={8}></resonance-project>
    {/each}
  </resonance-field>
  <button id="faster" onclick={() => (speed = 1)}>Faster</button>
  <button id="toggle" onclick={() => (paused = !paused)}>Toggle</button>
  <button id="change" onclick={() => (names = ['Two', 'Three'])}>Change</button>
  <output>{`${placed} ${route}`}</output>
</main>

<script module lang="ts">
	export const a = 1;
</script>
<script lang="ts">
	let { b } = $props();
</script>
{#if a > b}<p title="{"x"}" {...c} on:click={() => b}>{`<style>`}</p>{/if}
<style>
	p { color: red }
</style>

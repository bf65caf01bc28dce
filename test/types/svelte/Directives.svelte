<script lang="ts"></script>

<x-form on:x-submit|preventDefault={({ detail }) => detail.waitUntil(Promise.resolve())}>
  <x-switch on:change={({ currentTarget }) => currentTarget.checked satisfies boolean}></x-switch>
</x-form>

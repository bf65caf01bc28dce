<script setup lang="ts">
import { useSignalValue } from 'tagwright/vue';
import { prices, type OrderForm } from './order';

const { form } = defineProps<{ form: OrderForm }>();

const bags = form.array('bags');
const rows = useSignalValue(() => bags.rows);
</script>

<template>
  <section aria-label="Bags">
    <div v-for="row in rows" :key="row.key" class="bag">
      <x-select :name="`${row.path}.coffee`" label="Coffee">
        <x-option v-for="(price, coffee) in prices" :key="coffee" :value="coffee">
          {{ coffee }}, €{{ price }}
        </x-option>
      </x-select>
      <x-number :name="`${row.path}.count`" label="Bags" step="1" />
      <x-button
        type="button"
        variant="secondary"
        :disabled="rows.length === 1"
        @click="bags.remove(row.index)"
      >
        Remove
      </x-button>
    </div>
    <x-button
      type="button"
      variant="secondary"
      @click="bags.append({ coffee: 'Sidama', count: 1 })"
    >
      Add a coffee
    </x-button>
  </section>
</template>

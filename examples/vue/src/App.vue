<script setup lang="ts">
import { useForm } from 'tagwright/vue';
import { reactive, ref } from 'vue';
import BagList from './BagList.vue';
import OrderSummary from './OrderSummary.vue';
import { order, type Plan } from './order';

// Vue's own state, bound with v-model.
const plan = reactive<Plan>({ weeks: 2, grinds: ['Whole bean'], isGift: false, note: '' });
const isConfirmed = ref(false);
const customer = ref('');

// A form with rules, bound by the names of its controls.
const form = useForm(order, {
  onSubmit({ email }) {
    customer.value = email;
    isConfirmed.value = true;
  },
});
</script>

<template>
  <main>
    <header>
      <h1>Coffee by post</h1>
      <p>Roasted on Monday, in your cup by Thursday.</p>
    </header>

    <x-form :model="form">
      <BagList :form />

      <x-radio-group v-model="plan.weeks" label="Deliver every" orientation="horizontal">
        <x-radio v-for="weeks in [1, 2, 4]" :key="weeks" :value="weeks">
          {{ weeks === 1 ? 'Week' : `${weeks} weeks` }}
        </x-radio>
      </x-radio-group>
      <x-select v-model="plan.grinds" label="Grind" multiple required>
        <x-option>Whole bean</x-option>
        <x-option>Filter</x-option>
        <x-option>Espresso</x-option>
      </x-select>
      <x-switch v-model="plan.isGift">This is a gift</x-switch>
      <x-input v-if="plan.isGift" v-model.trim="plan.note" label="Note on the card" />
      <x-input name="email" type="email" label="Email" autocomplete="email" />

      <div class="actions">
        <x-button type="submit">Subscribe</x-button>
        <x-button type="reset">Start again</x-button>
      </div>
    </x-form>

    <OrderSummary :form :plan />

    <x-dialog v-model:open="isConfirmed" label="Your coffee is on its way">
      We will write to {{ customer }} before each delivery.
    </x-dialog>
  </main>
</template>

<script setup lang="ts">
import { useField } from 'tagwright/vue';
import { computed } from 'vue';
import { prices, type OrderForm, type Plan } from './order';

const { form, plan } = defineProps<{ form: OrderForm; plan: Plan }>();

// Typing an email address does not render this component again.
const { value: bags } = useField(form, 'bags');

const lines = computed(() =>
  bags.value
    .filter(({ count }) => count > 0)
    .map(({ coffee, count }) => ({ coffee, count, cost: count * prices[coffee] })),
);
const total = computed(() => lines.value.reduce((sum, { cost }) => sum + cost, 0));
</script>

<template>
  <aside aria-labelledby="summary">
    <h2 id="summary">Every {{ plan.weeks === 1 ? 'week' : `${plan.weeks} weeks` }}</h2>
    <p>{{ plan.grinds.join(', ') }}</p>
    <dl>
      <div v-for="({ coffee, count, cost }, index) in lines" :key="index">
        <dt>{{ count }} × {{ coffee }}</dt>
        <dd>€{{ cost }}</dd>
      </div>
      <div class="total">
        <dt>Total</dt>
        <dd>€{{ total }}</dd>
      </div>
    </dl>
    <blockquote v-if="plan.isGift && plan.note">{{ plan.note }}</blockquote>
  </aside>
</template>

<script setup lang="ts">
import { defineForm } from 'tagwright/form';
import { signal } from 'tagwright/signals';
import { useField, useForm, useSignalValue } from 'tagwright/vue';
import { ref, useTemplateRef } from 'vue';

const form = useForm(defineForm({ name: '', items: [{ qty: 1 }] }), {
  onSubmit: ({ name }) => name.trim(),
});
const { value: qty, error } = useField(form, 'items.0.qty');
const { value: name } = useField(ref(form), () => 'name' as const);
const count = useSignalValue(signal(1));
const [isOpen, tab, page, list] = [ref(false), ref('a'), ref(1), ref<string[]>([])];
const input = useTemplateRef('input');

qty.value = count.value + name.value.length + (error.value?.length ?? 0);
input.value?.setCustomValidity('Taken');

// @ts-expect-error There is no such path.
useField(form, 'items.0.count');
// @ts-expect-error The field is a number.
qty.value = 'many';
// @ts-expect-error Only the value and `touched` can be written.
error.value = 'Wrong';
</script>

<template>
  <x-form :model="form" validate-on="input" @x-submit="$event.detail.waitUntil(form.validate())">
    <x-input ref="input" v-model.trim="name" label="Name" required minlength="2">
      <b slot="hint">Help</b>
    </x-input>
    <x-number v-model="qty" :min="1" max="9" />
    <x-switch v-model="isOpen" :disabled="!qty" />
    <x-switch v-model="tab" true-value="a" false-value="b" />
    <x-checkbox v-model="list" :value="1" />
    <x-select v-model="list" multiple><x-option :value="1">One</x-option></x-select>
    <x-radio-group v-model="qty"><x-radio :value="1">One</x-radio></x-radio-group>
    <x-button slot="footer" type="submit" @click="$event.clientX.toFixed()" />
  </x-form>
  <x-dialog v-model:open="isOpen" @x-close="isOpen = false" />
  <x-tabs v-model:value="tab" />
  <x-pagination v-model:page="page" :pages="9" />
  <x-table :columns="[{ key: 'id', label: 'Name' }]" :rows="[{ id: 'Fig' }]" />

  <!-- @vue-expect-error There is no such tag. -->
  <x-inptu />
  <!-- @vue-expect-error There is no such attribute. -->
  <x-input lable="Name" />
  <!-- @vue-expect-error A flag is a boolean. -->
  <x-input :required="3" />
  <!-- @vue-expect-error There is no such variant. -->
  <x-button variant="loud" />
  <!-- @vue-expect-error Rows are a list. -->
  <x-table :rows="3" />
  <!-- @vue-expect-error The detail has no such member. -->
  <x-form @x-submit="$event.detail.response" />
  <!-- @vue-expect-error The handler takes another event. -->
  <x-form @x-submit="(event: KeyboardEvent) => event.key" />
  <!-- @vue-expect-error `open` is a boolean. -->
  <x-dialog v-model:open="page" />
</template>

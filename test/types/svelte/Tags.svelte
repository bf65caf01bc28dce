<script lang="ts">
  import type { SubmitDetail, XForm } from 'tagwright/components/form';
  import type { XInput } from 'tagwright/components/input';
  import { defineForm } from 'tagwright/form';

  const order = defineForm({ name: '', seats: 1 });
  const form = order.create();
  const rows = [{ id: 1 }];
  const save = ({ detail }: CustomEvent<SubmitDetail<{ name: string }>>) => detail.values.name;
  const action = (node: HTMLElement) => node.focus();

  let input = $state<XInput>();
  let element = $state<XForm>();
  let isBusy = $state(false);
</script>

<x-form bind:this={element} model={form} onx-submit={save} validate-on="input" timeout="500">
  <x-input
    bind:this={input}
    use:action
    class={['wide', { busy: isBusy }]}
    class:narrow={!isBusy}
    style:--x-accent="teal"
    data-role="name"
    aria-label="Name"
    name="name"
    required
    readonly
    minlength="2"
    maxLength={20}
    defaultValue="Ada"
    spellcheck={false}
    disabled={isBusy}
    validators={[(value) => (value ? null : 'Empty')]}
    oninput={({ currentTarget }) => currentTarget.value satisfies string}
    onchange={({ currentTarget }) => currentTarget.validity satisfies ValidityState}
    onkeydown={({ key }) => key satisfies string}
    {@attach (node) => node.select()}
  >
    <span slot="hint">As on your card</span>
  </x-input>
  <x-number
    value={null}
    min={0}
    typedValue={3}
    oninput={({ currentTarget }) => currentTarget.typedValue satisfies number | null}
  ></x-number>
  <x-checkbox checked oninput={({ currentTarget }) => currentTarget.typedValue satisfies boolean}>
    Agree
  </x-checkbox>
  <x-select multiple values={['a']} typedValue={['a'] as const}>
    <x-option value={1}>One</x-option>
  </x-select>
  <x-button variant="ghost" onclick={() => element?.reset()}>Reset</x-button>
</x-form>

<x-form definition={order} onx-invalid={({ detail }) => detail.errors satisfies Record<string, string>}
></x-form>
<x-table
  {rows}
  columns={[{ key: 'id', label: 'Id' }]}
  row-key="id"
  onx-sort={({ currentTarget }) => currentTarget.sortBy}
></x-table>
<x-dialog open={isBusy} onx-close={({ currentTarget }) => (isBusy = currentTarget.open)}></x-dialog>

<!-- An event that bubbles can be heard further out, and in the capture phase. -->
<x-card onx-submitcapture={({ detail }) => detail.waitUntil(Promise.resolve())}></x-card>
<div onx-submit={({ detail, currentTarget }) => [detail.values, currentTarget.align]}></div>

<!-- Other libraries' tags stay unchecked. -->
<other-tag anything={input}></other-tag>

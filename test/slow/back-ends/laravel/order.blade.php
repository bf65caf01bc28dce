<!doctype html>
<html lang="en">
<title>Laravel</title>
<link rel="icon" href="data:,">
<script type="module" src="/dist/tags.js?prefix=tw"></script>

<tw-form fetch action="/orders/{{ $order->id }}">
  @csrf
  @method('PUT')
  <tw-error-summary></tw-error-summary>
  <tw-input name="customer" label="Customer" value="{{ $order->customer }}" required></tw-input>
  <tw-input name="reference" label="Reference" value="{{ $order->reference }}"></tw-input>
  <tw-field-array name="items" label="Items" row-label="Item" add-label="Add an item"
    row-name="items[{index}][{name}]">
    @foreach ($order->items as $item)
      <div>@include('item', ['item' => $item])</div>
    @endforeach
    <template>@include('item', ['item' => null])</template>
  </tw-field-array>
  <tw-button type="submit">Save</tw-button>
</tw-form>

<input type="hidden" name="id" value="{{ $item?->id }}">
<tw-select name="product" label="Product" value="{{ $item?->product }}" placeholder="Choose">
  @foreach ($products as $id => $name)
    <option value="{{ $id }}">{{ $name }}</option>
  @endforeach
</tw-select>
<tw-number name="quantity" label="Quantity" value="{{ $item?->quantity }}"></tw-number>

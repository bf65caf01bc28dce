<?php

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;

const PRODUCTS = [1 => 'Green tea', 'Teapot', 'Cup', 'Whisk'];
const STOCK = [1 => 40, 3, 12, 5];

$file = getenv('DATA_DIR').'/order.json';

Route::get('/', fn () => view('order', [
    'order' => json_decode(file_get_contents($file)),
    'products' => PRODUCTS,
]));

Route::put('/orders/1', function (Request $request) use ($file) {
    $inStock = function ($path, $quantity, $fail) use ($request) {
        $stock = STOCK[$request->input(str_replace('quantity', 'product', $path))] ?? 0;
        if ($quantity > $stock) $fail("We have only $stock.");
    };
    $order = $request->validate([
        'customer' => 'required',
        'reference' => 'required|not_in:A-200',
        'items.*.id' => 'nullable|integer',
        'items.*.product' => 'required|integer',
        'items.*.quantity' => ['required', 'integer', $inStock],
    ], ['reference.not_in' => 'Another order has this reference.']);
    // `validate` lists the rows in the order in which its rules met them.
    ksort($order['items']);
    file_put_contents($file, json_encode($order, JSON_NUMERIC_CHECK));
    return response()->noContent();
});

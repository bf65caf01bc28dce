ActiveRecord::Migration.verbose = false
ActiveRecord::Schema.define do
  create_table :products do |t|
    t.string :name, null: false
    t.integer :stock, null: false
  end

  create_table :orders do |t|
    t.string :customer, null: false
    t.string :reference, null: false, index: { unique: true }
    t.string :delivery, null: false, default: "standard"
    t.boolean :gift_wrap, null: false, default: false
  end

  create_table :items do |t|
    t.references :order, :product, null: false, foreign_key: true
    t.integer :quantity, null: false, default: 1
    t.integer :position, null: false, default: 0
  end
end

tea, pot, cup, whisk = { "Green tea" => 40, "Teapot" => 3, "Cup" => 12, "Whisk" => 5 }.map do |name, stock|
  Product.create!(name: name, stock: stock)
end

[
  ["Ada Lovelace", "A-100", { tea => 2, pot => 1, cup => 4 }],
  ["Grace Hopper", "A-200", { whisk => 1 }]
].each do |customer, reference, items|
  rows = items.map.with_index { |(product, quantity), index| { product: product, quantity: quantity, position: index } }
  Order.create!(customer: customer, reference: reference, items_attributes: rows)
end

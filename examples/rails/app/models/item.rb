class Item < ActiveRecord::Base
  belongs_to :order
  belongs_to :product

  validates :quantity, numericality: { only_integer: true, greater_than: 0 }
  validate do
    errors.add(:quantity, "We have only #{product.stock}.") if product && quantity.to_i > product.stock
  end
end

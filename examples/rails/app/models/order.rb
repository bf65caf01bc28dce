class Order < ActiveRecord::Base
  DELIVERIES = %w[standard express].freeze

  has_many :items, -> { order(:position) }, inverse_of: :order, dependent: :destroy
  accepts_nested_attributes_for :items, allow_destroy: true

  validates :customer, :reference, presence: true
  validates :reference, uniqueness: { message: "Another order has this reference." }
  validates :delivery, inclusion: DELIVERIES
  validate do
    products = items.reject(&:marked_for_destruction?).map(&:product_id)
    errors.add(:items, "List each product only once.") if products.uniq != products
    errors.add(:base, "Express orders cannot be gift wrapped.") if gift_wrap && delivery == "express"
  end
end

class OrdersController < ActionController::Base
  layout "application"
  default_form_builder TagwrightFormBuilder

  def index
    @orders = Order.includes(items: :product)
  end

  def edit
    @order = Order.find(params[:id])
  end

  def update
    @order = Order.find(params[:id])
    if @order.update(order_params)
      redirect_to root_path, notice: "The order was saved.", status: :see_other
    else
      render :edit, status: 422
    end
  end

  private

  def order_params
    fields = params.require(:order).permit(
      :customer, :reference, :delivery, :gift_wrap,
      items_attributes: %i[id product_id quantity _destroy]
    )
    # Rows arrive in the order that they have on the page.
    fields[:items_attributes]&.values&.each_with_index { |row, index| row[:position] = index }
    fields
  end
end

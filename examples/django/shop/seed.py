from .models import Order, Product


def seed():
    if Product.objects.exists():
        return
    tea, pot, cup, whisk = (
        Product.objects.create(name=name, stock=stock)
        for name, stock in [("Green tea", 40), ("Teapot", 3), ("Cup", 12), ("Whisk", 5)]
    )
    for customer, reference, items in [
        ("Ada Lovelace", "A-100", [(tea, 2), (pot, 1), (cup, 4)]),
        ("Grace Hopper", "A-200", [(whisk, 1)]),
    ]:
        order = Order.objects.create(customer=customer, reference=reference)
        for position, (product, quantity) in enumerate(items):
            order.items.create(product=product, quantity=quantity, position=position)

from django.db import transaction
from django.utils.decorators import method_decorator
from django.views.decorators.csrf import csrf_protect
from rest_framework import generics, serializers

from .models import Item, Order


class ItemSerializer(serializers.ModelSerializer):
    # Writable, so that a stored row keeps its identity. A new row has none.
    id = serializers.IntegerField(required=False, allow_null=True)

    class Meta:
        model = Item
        fields = ["id", "product", "quantity"]

    def validate(self, data):
        Item(**data).clean()
        return data


class OrderSerializer(serializers.ModelSerializer):
    items = ItemSerializer(many=True, allow_empty=False)

    class Meta:
        model = Order
        fields = ["customer", "reference", "delivery", "gift_wrap", "items"]

    def validate_items(self, items):
        if len({item["product"] for item in items}) < len(items):
            raise serializers.ValidationError("List each product only once.")
        return items

    def validate(self, data):
        Order(**{name: value for name, value in data.items() if name != "items"}).clean()
        return data

    @transaction.atomic
    def update(self, order, data):
        stored = order.items.in_bulk()
        for position, fields in enumerate(data.pop("items")):
            item = stored.pop(fields.pop("id", None), None)
            Item(pk=item and item.pk, order=order, position=position, **fields).save()
        order.items.filter(pk__in=stored).delete()
        return super().update(order, data)


# REST framework checks the CSRF token only for a signed-in user, and this shop has none.
@method_decorator(csrf_protect, name="dispatch")
class OrderDetail(generics.RetrieveUpdateAPIView):
    http_method_names = ["get", "put"]
    queryset = Order.objects.all()
    serializer_class = OrderSerializer

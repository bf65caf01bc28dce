from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models


class Product(models.Model):
    name = models.CharField(max_length=80)
    stock = models.PositiveIntegerField()

    def __str__(self):
        return self.name


class Order(models.Model):
    class Delivery(models.TextChoices):
        STANDARD = "standard"
        EXPRESS = "express"

    customer = models.CharField(max_length=80)
    reference = models.CharField(
        max_length=20, unique=True, error_messages={"unique": "Another order has this reference."}
    )
    delivery = models.CharField(max_length=20, choices=Delivery.choices, default=Delivery.STANDARD)
    gift_wrap = models.BooleanField(default=False)

    def clean(self):
        if self.gift_wrap and self.delivery == self.Delivery.EXPRESS:
            raise ValidationError("Express orders cannot be gift wrapped.")


class Item(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="items")
    product = models.ForeignKey(Product, models.PROTECT)
    quantity = models.PositiveIntegerField(default=1, validators=[MinValueValidator(1)])
    position = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["position"]

    def clean(self):
        if self.product_id and self.quantity > self.product.stock:
            raise ValidationError({"quantity": f"We have only {self.product.stock}."})

from django import forms

from .models import Item, Order


class OrderForm(forms.ModelForm):
    class Meta:
        model = Order
        fields = ["customer", "reference", "delivery", "gift_wrap"]
        widgets = {"delivery": forms.RadioSelect}


class BaseItemFormSet(forms.BaseInlineFormSet):
    def clean(self):
        super().clean()
        rows = [row.cleaned_data for row in self if not row.cleaned_data.get("DELETE")]
        products = [row["product"] for row in rows if "product" in row]
        if len(set(products)) < len(products):
            raise forms.ValidationError("List each product only once.")

    def in_page_order(self):
        """A new row is numbered after the stored ones, but is sent where it stands on the page."""
        places = {name: place for place, name in enumerate(self.data)}
        return sorted(self, key=lambda row: places.get(row.add_prefix("product"), 0))

    def save(self):
        items = super().save()
        for position, row in enumerate(self.in_page_order()):
            self.instance.items.filter(pk=row.instance.pk).update(position=position)
        return items


ItemFormSet = forms.inlineformset_factory(
    Order, Item, formset=BaseItemFormSet, fields=["product", "quantity"], extra=0
)

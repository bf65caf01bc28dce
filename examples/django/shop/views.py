from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from .forms import ItemFormSet, OrderForm
from .models import Order


def list_orders(request):
    orders = Order.objects.prefetch_related("items__product")
    return render(request, "shop/orders.html", {"orders": orders})


@transaction.atomic
def edit_order(request, pk):
    order = get_object_or_404(Order, pk=pk)
    form = OrderForm(request.POST or None, instance=order)
    formset = ItemFormSet(request.POST or None, instance=order)
    if form.is_valid() and formset.is_valid():
        form.save()
        formset.save()
        url = f"{reverse('orders')}?saved"
        is_htmx = "HX-Request" in request.headers
        return HttpResponse(headers={"HX-Redirect": url}) if is_htmx else redirect(url)
    return render(request, "shop/formset.html", {"order": order, "form": form, "formset": formset})


def edit_order_by_api(request, pk):
    """The same fields, on a page that saves them through api.py."""
    order = get_object_or_404(Order, pk=pk)
    form, formset = OrderForm(instance=order), ItemFormSet(instance=order)
    return render(request, "shop/rest.html", {"order": order, "form": form, "formset": formset})

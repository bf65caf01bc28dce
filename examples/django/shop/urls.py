from django.urls import path

from . import api, views

urlpatterns = [
    path("", views.list_orders, name="orders"),
    path("orders/<int:pk>/formset/", views.edit_order, name="formset"),
    path("orders/<int:pk>/rest/", views.edit_order_by_api, name="rest"),
    path("api/orders/<int:pk>/", api.OrderDetail.as_view(), name="api-order"),
]

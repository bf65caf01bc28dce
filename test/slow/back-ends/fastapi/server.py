"""Edits order.json in DATA_DIR."""

import os
from pathlib import Path
from typing import Optional

import uvicorn
from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, validator

STOCK = {1: 40, 2: 3, 3: 12, 4: 5}
here = Path(__file__).resolve().parent


class Item(BaseModel):
    id: Optional[int] = None
    product: int
    quantity: int

    @validator("quantity")
    def is_in_stock(cls, quantity, values):
        stock = STOCK.get(values.get("product"), 0)
        if quantity > stock:
            raise ValueError(f"We have only {stock}.")
        return quantity


class Order(BaseModel):
    customer: str
    reference: str
    items: list[Item]

    @validator("reference")
    def is_free(cls, reference):
        if reference == "A-200":
            raise ValueError("Another order has this reference.")
        return reference


app = FastAPI()


@app.put("/orders/1")
def update_order(order: Order):
    Path(os.environ["DATA_DIR"], "order.json").write_text(order.json())
    return order


app.mount("/dist", StaticFiles(directory=here.parents[3] / "dist"))
app.mount("/", StaticFiles(directory=here, html=True))
uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]))

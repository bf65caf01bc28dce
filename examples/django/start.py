"""Starts the shop with sample orders: `python3 examples/django/start.py`.

This file stands in for a project's settings.py and manage.py. PORT chooses the port, and DATABASE
names a SQLite file to keep. Without it, the orders last until the server stops.
"""

import os
import secrets
import sys
import tempfile
from pathlib import Path

import django
from django.conf import settings
from django.core.management import call_command

sys.dont_write_bytecode = True
checkout = Path(__file__).resolve().parents[2]
if not (checkout / "dist/tags.js").exists():
    sys.exit("Tagwright is not built. Run `npm install` in the checkout first.")

with tempfile.TemporaryDirectory() as folder:
    settings.configure(
        DEBUG=True,
        SECRET_KEY=secrets.token_hex(),
        ROOT_URLCONF="shop.urls",
        INSTALLED_APPS=["django.contrib.staticfiles", "rest_framework", "shop"],
        MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
        DATABASES={
            "default": {
                "ENGINE": "django.db.backends.sqlite3",
                "NAME": os.environ.get("DATABASE", f"{folder}/shop.sqlite3"),
            }
        },
        DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
        TEMPLATES=[
            {
                "BACKEND": "django.template.backends.django.DjangoTemplates",
                "APP_DIRS": True,
                "OPTIONS": {"context_processors": ["django.template.context_processors.request"]},
            }
        ],
        STATIC_URL="/static/",
        STATICFILES_DIRS=[
            ("tagwright", checkout / "dist"),
            ("htmx", checkout / "node_modules/htmx.org/dist"),
        ],
        # The shop has no accounts.
        REST_FRAMEWORK={
            "DEFAULT_AUTHENTICATION_CLASSES": [],
            "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
            "UNAUTHENTICATED_USER": None,
        },
    )
    django.setup()
    from shop.seed import seed

    call_command("migrate", run_syncdb=True, verbosity=0)
    seed()
    call_command("runserver", f"127.0.0.1:{os.environ.get('PORT', 8000)}", use_reloader=False)

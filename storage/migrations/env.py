"""Run by Alembic, on the connection that `open_database` hands over."""

import importlib
import pkgutil

from alembic import context

import storage
from storage._models import Base

for module in pkgutil.iter_modules(storage.__path__, "storage."):
    if module.name.endswith("_models"):
        importlib.import_module(module.name)

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Base.metadata,
    render_as_batch=True,
    transactional_ddl=True,
)
with context.begin_transaction():
    context.run_migrations()

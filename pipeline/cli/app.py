"""The application with every command."""

from .commands import application

app = application()

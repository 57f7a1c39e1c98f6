"""Reading the files of `templates/`, apart from Jinja, which quick commands do not import."""

from importlib.resources import files

_TEMPLATES = __name__.rsplit(".", 3)[0] + ".templates"


def template_source(name: str) -> str:
    return files(_TEMPLATES).joinpath(name).read_text("utf-8")

"""`serve`: the site, on this machine only."""

from typing import Annotated

import typer

from ....db.file.location import site_folder
from ....db.model.errors import InputError
from ..attendant import hush
from ..options import DEFAULT_OUT, Out
from ..output import tell


def serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="0 picks a free port.")
    ] = 8000,
    out: Out = DEFAULT_OUT,
) -> None:
    """Serve the site to this machine only, until Ctrl-C.

    \b
    Example:
      cascadefree serve --port 8080
    """
    from ....site.server import site_server

    if not (site_folder(out) / "index.html").is_file():
        raise InputError(f"no site in {out}; run `cascadefree build` or give --out")
    with site_server(site_folder(out), port) as server:
        hush()
        print(f"Serving http://127.0.0.1:{server.server_port}/ (Ctrl-C stops it)", flush=True)
        try:
            server.serve_forever()
        except KeyboardInterrupt:
            tell("Stopped.")

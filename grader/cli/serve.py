from pathlib import Path

import click

from grader.cli.terminal import helped, option


@click.command("serve", **helped("serve"))
@option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, metavar="N")
@option("--host", default="127.0.0.1", show_default=True, metavar="ADDRESS")
@option("--folder", type=click.Path(exists=True, file_okay=False, path_type=Path), default=Path(), about="workspace")
def command(port: int, host: str, folder: Path) -> None:
    import waitress
    from flask import Flask

    waitress.serve(Flask(__name__, root_path=str(folder)), host=host, port=port)

"""`tariffcalc serve`"""

import argparse
import errno
import logging

from mkdocs.commands.serve import serve

from tariffcalc import TariffError

from .mkdocs_run import add_site_arguments, config_file, configured


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8000, help="the port on 127.0.0.1 (default: 8000)")
    add_site_arguments(parser)
    parser.epilog = "Unlike `build`, this shows drafts. Stop it with Ctrl+C."


def run(args: argparse.Namespace) -> None:
    if not 0 < args.port < 2**16:
        raise TariffError(f"There is no port {args.port}. Give --port a number from 1 to 65535.")
    with configured(args, logging.INFO):
        logging.getLogger("mkdocs.livereload").addFilter(lambda record: not record.getMessage().startswith('"GET'))
        try:
            serve(config_file(), livereload=True, dev_addr=f"127.0.0.1:{args.port}")
        except OSError as error:
            if error.errno != errno.EADDRINUSE:
                raise
            raise TariffError(f"Port {args.port} is in use. Stop what is using it, or give --port another.") from None
